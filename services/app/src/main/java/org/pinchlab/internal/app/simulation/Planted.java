package org.pinchlab.internal.app.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Counts what the server accepted from a simulated class. Several threads may add to it. */
public final class Planted {
    /** Some of those who were {@code given} a mistake may have had no exercise that could show it. */
    private static final class Count {
        int given;
        final Set<Long> students = new HashSet<>();
        int submissions;
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();
    private int submissions;
    private int refused;

    public Planted(List<Pupil> pupils, Habits habits) {
        habits.mistakes()
                .keySet()
                .forEach(mistake -> count(mistake.id()).given = (int) pupils.stream()
                        .filter(pupil -> pupil.mistakes().contains(mistake))
                        .count());
        habits.unnamed()
                .forEach(wrong -> count(wrong.label()).given = (int) pupils.stream()
                        .filter(pupil -> pupil.unnamed().contains(wrong))
                        .count());
    }

    private Count count(String planted) {
        return counts.computeIfAbsent(planted, name -> new Count());
    }

    public synchronized void accepted(Pupil pupil, Paper.Try sent) {
        submissions++;
        for (String planted : sent.planted()) {
            Count count = count(planted);
            count.students.add(pupil.seed());
            count.submissions++;
        }
    }

    public synchronized void refused() {
        refused++;
    }

    public synchronized List<String> report() {
        List<String> lines = new ArrayList<>(List.of(
                submissions + " submissions were stored."
                        + (refused == 0
                                ? ""
                                : " In " + refused
                                        + " cases a student had to stop early, with no attempt left or the assignment closed."),
                "Students  Submissions  Planted"));
        counts.forEach((name, count) -> {
            int missed = count.given - count.students.size();
            lines.add(String.format(Locale.ROOT, "%8d  %11d  %s", count.students.size(), count.submissions, name)
                    + (missed > 0 ? " (" + missed + " more had no chance to show it)" : ""));
        });
        return lines;
    }
}
