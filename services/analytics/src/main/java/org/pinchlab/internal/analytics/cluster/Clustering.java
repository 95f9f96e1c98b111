package org.pinchlab.internal.analytics.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pinchlab.internal.grading.relation.Relation;

/**
 * Groups one part's unnamed wrong answers. The largest group that any likeness makes is taken out, again and again. Noise makes
 * groups too, but ones of much the same size, so only those above a clear step down in size are kept. See docs/insights.md.
 */
public final class Clustering {
    /** {@code answers} has one for each student. */
    public record Group(Likeness likeness, List<Answer> answers) {}

    private record Candidate(Likeness likeness, BitSet fitting) {}

    private static final int LEAST_STUDENTS = 4;
    private static final int MOST_GROUPS = 6;
    private static final int STEP = 2;
    private static final int MARGIN = 3;

    /** Guesses among a few round values make equal groups that leave nothing over. */
    private static final int MOST_ROUND_GROUPS = 3;

    private static final int ROUND_STEP = 3;

    /** A likeness that explains more is preferred to one that fits a few more answers, which may be chance. */
    private static final double NEARLY_AS_MANY = 0.9;

    private final List<Answer> answers;
    private final List<Candidate> related = new ArrayList<>();
    private final List<Scan> scans;
    private final BitSet left = new BitSet();

    private Clustering(List<Answer> answers, List<Relation> relations) {
        this.answers = answers;
        left.set(0, answers.size());
        boolean alike = haveSameNumbers(answers);
        for (Relation relation : relations) {
            // On one set of numbers some product would match any answer.
            if (!alike || relation.form().compareTo(Relation.Form.REWORKED) <= 0) {
                Candidate candidate = candidate(new Likeness.Related(relation));
                if (candidate.fitting.cardinality() > 1) {
                    related.add(candidate);
                }
            }
        }
        this.scans = Stream.of(Likeness.Shape.values())
                .filter(shape -> !alike || shape != Likeness.Shape.SAME_VALUE)
                .map(shape -> new Scan(shape, answers))
                .toList();
    }

    /** The largest first. */
    public static List<Group> of(List<Answer> answers, List<Relation> relations) {
        return answers.size() < LEAST_STUDENTS ? List.of() : new Clustering(answers, relations).groups();
    }

    /** Whether their right answers are too few to tell one relation from another. */
    public static boolean haveSameNumbers(List<Answer> answers) {
        return answers.stream()
                        .map(answer -> answer.wrong().right())
                        .distinct()
                        .limit(3)
                        .count()
                < 3;
    }

    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        while (groups.size() <= MOST_GROUPS) {
            Optional<Candidate> next = best();
            if (next.isEmpty()) {
                break;
            }
            groups.add(new Group(next.get().likeness, oneEach(next.get().fitting)));
            left.andNot(next.get().fitting);
        }
        groups.sort(Comparator.comparingInt(group -> -group.answers.size()));
        boolean round = 3
                                * answers.stream()
                                        .map(answer -> answer.wrong().answer())
                                        .distinct()
                                        .count()
                        < answers.size()
                || groups.stream().filter(Clustering::isRoundOffset).count() > MOST_ROUND_GROUPS;
        for (int kept = Math.min(groups.size(), round ? MOST_ROUND_GROUPS : MOST_GROUPS); kept > 0; kept--) {
            int noise = kept < groups.size() ? groups.get(kept).answers.size() : 0;
            if (groups.get(kept - 1).answers.size()
                    >= Math.max(LEAST_STUDENTS, (round ? ROUND_STEP : STEP) * noise + MARGIN)) {
                return List.copyOf(groups.subList(0, kept));
            }
        }
        return List.of();
    }

    private static boolean isRoundOffset(Group group) {
        return group.likeness instanceof Likeness.Fitted fitted
                && fitted.shape() == Likeness.Shape.OFFSET
                && group.answers.size() >= LEAST_STUDENTS;
    }

    private Optional<Candidate> best() {
        related.forEach(candidate -> candidate.fitting.and(left));
        List<Candidate> candidates = Stream.concat(
                        related.stream(),
                        scans.stream().flatMap(scan -> scan.best(left).stream()).map(this::candidate))
                .toList();
        int most = candidates.stream()
                .mapToInt(candidate -> candidate.fitting.cardinality())
                .max()
                .orElse(0);
        return candidates.stream()
                .filter(candidate -> most > 0 && candidate.fitting.cardinality() >= NEARLY_AS_MANY * most)
                .findFirst()
                .map(candidate -> new Candidate(candidate.likeness, (BitSet) candidate.fitting.clone()));
    }

    private Candidate candidate(Likeness likeness) {
        BitSet fitting = new BitSet();
        for (int i = left.nextSetBit(0); i >= 0; i = left.nextSetBit(i + 1)) {
            fitting.set(i, answers.get(i).fits(likeness));
        }
        return new Candidate(likeness, fitting);
    }

    private List<Answer> oneEach(BitSet fitting) {
        Set<String> seen = new HashSet<>();
        return fitting.stream()
                .mapToObj(answers::get)
                .filter(answer -> seen.add(answer.student()))
                .toList();
    }
}
