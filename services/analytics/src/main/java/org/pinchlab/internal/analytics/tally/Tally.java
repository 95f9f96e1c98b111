package org.pinchlab.internal.analytics.tally;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.grading.DesignMarks;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.Verdict;

/** What a task's submissions come to, as they are added in order. Its size does not grow with their number. */
public final class Tally {
    /** A guesser must not get enough tries to match every relation. */
    private static final int MOST_STRAYS = 3;

    /** How far the counting has come. {@code bestAttempt} is the attempt that first reached the {@code best} score. */
    public record Reach(int attempt, int mend, double best, int bestAttempt, long lastAt) {
        static final Reach NONE = new Reach(0, 0, 0, 0, 0);

        Reach after(StoredSubmission submission) {
            Integer number = submission.attempt();
            int now = number == null ? attempt : number;
            boolean better = submission.readable() && submission.score() > best;
            return new Reach(
                    now,
                    number == null ? mend : submission.mend(),
                    better ? submission.score() : best,
                    better ? now : bestAttempt,
                    Math.max(lastAt, submission.receivedAt()));
        }
    }

    public record Hour(int submissions, int flawless) {
        Hour plus(Hour other) {
            return new Hour(submissions + other.submissions, flawless + other.flawless);
        }
    }

    private final ZoneId zone;
    private final Map<String, PartTally> parts;
    private final MistakeTally mistakes;
    private final Map<Long, Hour> newHours = new HashMap<>();
    private final List<Strays.Sighting> sightings = new ArrayList<>();
    private Reach reach;
    private String numbers;

    public Tally(ZoneId zone) {
        this(zone, Reach.NONE, new PartTally.All("", Map.of()), List.of());
    }

    Tally(ZoneId zone, Reach reach, PartTally.All parts, List<MadeMistake> mistakes) {
        this.zone = zone;
        this.reach = reach;
        this.numbers = parts.numbers();
        this.parts = new LinkedHashMap<>(parts.byId());
        this.mistakes = new MistakeTally(mistakes);
    }

    public void add(StoredSubmission submission) {
        reach = reach.after(submission);
        if (!submission.readable()) {
            return;
        }
        Grade grade = submission.grade();
        Map<String, JsonNode> typed = submission.typed().typed();
        Set<String> tried = new HashSet<>();
        Map<String, Boolean> strays = new HashMap<>();
        grade.parts().forEach((id, result) -> {
            if (result.verdict().costsAttempt()) {
                PartTally before = parts.getOrDefault(id, untried(result));
                PartTally after = tried(before, result, typed.get(id));
                parts.put(id, after);
                if (after.tries() > before.tries()) {
                    tried.add(id);
                }
                if (after.strays() > before.strays()) {
                    strays.put(id, after.tries() == 1);
                }
            }
        });
        numbers = submission.markedNumbers();
        mistakes.add(submission, grade, tried);
        if (!strays.isEmpty()) {
            sightings.add(new Strays.Sighting(submission, strays));
        }
        boolean flawless = grade.parts().values().stream()
                .allMatch(result ->
                        !result.verdict().costsAttempt() || result.verdict().earnsPoints());
        newHours.merge(hourOf(submission.receivedAt()), new Hour(1, flawless ? 1 : 0), Hour::plus);
    }

    private static PartTally untried(PartGrade first) {
        boolean wrong = first.verdict() == Verdict.INCORRECT;
        Grade.NamedMistake mistake = wrong ? first.mistake() : null;
        return new PartTally(
                0,
                first.earned(),
                0,
                null,
                wrong ? first.reading() : null,
                mistake == null ? null : mistake.id(),
                0,
                0,
                null);
    }

    private static PartTally tried(PartTally before, PartGrade result, @Nullable JsonNode answer) {
        // A regrade that renames a part leaves its answer under the old name.
        int typed = String.valueOf(answer == null ? result.reading() : answer).hashCode();
        boolean changed = before.tries() == 0 || typed != before.typed();
        int tries = before.tries() + (changed ? 1 : 0);
        DesignMarks design = result.design();
        return new PartTally(
                tries,
                before.first(),
                before.earned() + (changed ? result.earned() : 0),
                before.triesToSuccess() == null && result.verdict().earnsPoints()
                        ? Integer.valueOf(tries)
                        : before.triesToSuccess(),
                before.firstReading(),
                before.firstMistake(),
                typed,
                before.strays() + (changed && before.strays() < MOST_STRAYS && result.isStray() ? 1 : 0),
                changed && design != null ? Designs.joined(before.designs(), answer, design) : before.designs());
    }

    private long hourOf(long time) {
        return Stored.micros(
                Stored.instant(time).atZone(zone).truncatedTo(ChronoUnit.HOURS).toInstant());
    }

    public Collection<MadeMistake> mistakes() {
        return mistakes.all();
    }

    Reach reach() {
        return reach;
    }

    PartTally.All parts() {
        return new PartTally.All(numbers, parts);
    }

    /** Like the sightings, only those of the submissions that have been added to this object. */
    Map<Long, Hour> newHours() {
        return newHours;
    }

    List<Strays.Sighting> sightings() {
        return sightings;
    }
}
