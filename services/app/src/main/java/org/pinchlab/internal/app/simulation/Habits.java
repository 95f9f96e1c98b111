package org.pinchlab.internal.app.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Words;

/**
 * How a simulated class behaves. Each number is a share of its students.
 *
 * @param noise the chance of a random wrong answer in an exercise
 * @param putRight the chance that a student who has gone wrong in an exercise ends with full marks
 * @param absent those who never begin
 */
public record Habits(
        Map<Mistake, Double> mistakes, List<Unnamed> unnamed, double noise, double putRight, double absent) {
    public static final double NOISE = 0.2;
    public static final double PUT_RIGHT = 0.75;
    public static final double ABSENT = 0.05;

    private static final double COMMONEST = 0.4;
    private static final double RAREST = 0.05;
    private static final double FALL = 0.88;

    /** With a few mistakes that each paper can show, at falling rates. */
    public Habits withUsualMistakes(List<Paper> papers) {
        List<List<Mistake>> possible =
                papers.stream().map(Paper::likelyMistakes).toList();
        Map<Mistake, Double> rates = new LinkedHashMap<>();
        for (int rank = 0; rank < possible.stream().mapToInt(List::size).max().orElse(0); rank++) {
            for (List<Mistake> each : possible) {
                if (rank < each.size()) {
                    rates.putIfAbsent(each.get(rank), Math.max(RAREST, COMMONEST * Math.pow(FALL, rates.size())));
                }
            }
        }
        return new Habits(rates, unnamed, noise, putRight, absent);
    }

    public static double share(String option, String text) {
        if (!text.strip().matches("0?\\.[0-9]+|[01](\\.0*)?")) {
            throw new InvalidInputException(option, Words.quote(text) + " must be a share from 0 to 1");
        }
        return Double.parseDouble(text);
    }
}
