package org.pinchlab.internal.analytics.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.relation.Relation;

/**
 * Groups one part's unnamed wrong answers. The largest group that any likeness makes is taken out, again and again. Noise makes
 * groups too, so one is kept only if it beats {@link Chance} or stands above a clear step down in size. See docs/insights.md.
 */
public final class Clustering {
    /** {@code answers} has one for each student. */
    public record Group(Likeness likeness, List<Answer> answers) {
        /** Whether it could be the true answer, unlike a zero that holds a place, or one value for all numbers. */
        public boolean isWorked() {
            return !(likeness instanceof Likeness.Fitted fitted && fitted.shape() == Likeness.Shape.SAME_VALUE)
                    && answers.stream().anyMatch(answer -> answer.wrong().answer() != 0);
        }
    }

    private record Candidate(Likeness likeness, BitSet fitting) {}

    private record Found(Group group, BitSet fitting) {}

    private static final int LEAST_STUDENTS = 4;
    private static final int MOST_GROUPS = 6;
    private static final int STEP = 2;
    private static final int MARGIN = 3;

    /** A likeness that explains more is preferred to one that fits a few more answers, which may be chance. */
    private static final double NEARLY_AS_MANY = 0.9;

    private final List<Answer> answers;
    private final List<Candidate> related = new ArrayList<>();
    private final int relations;
    private final List<Scan> scans;
    private final BitSet left = new BitSet();

    private Clustering(List<Answer> answers, List<Relation> relations) {
        this.answers = answers;
        this.relations = relations.size();
        left.set(0, answers.size());
        boolean alike = haveSameNumbers(answers);
        // On one set of numbers some product would match any answer.
        relations.stream()
                .filter(relation -> !alike || relation.form().compareTo(Relation.Form.REWORKED) <= 0)
                .forEach(relation -> related.add(new Candidate(new Likeness.Related(relation), new BitSet())));
        for (int i = 0; i < answers.size(); i++) {
            for (Candidate candidate : related) {
                if (answers.get(i).fits(candidate.likeness)) {
                    candidate.fitting.set(i);
                }
            }
        }
        related.removeIf(candidate -> candidate.fitting.cardinality() < 2);
        this.scans = Stream.of(Likeness.Shape.values())
                .map(shape -> new Scan(shape, answers))
                .toList();
    }

    /** The largest first. */
    public static List<Group> of(List<Answer> answers, List<Relation> relations) {
        return answers.size() < LEAST_STUDENTS ? List.of() : new Clustering(answers, relations).groups();
    }

    /** Whether their variants or their right answers are too few to tell one relation from another. */
    public static boolean haveSameNumbers(List<Answer> answers) {
        return Stream.<Function<Answer, @Nullable Object>>of(
                        answer -> answer.wrong().right(), Answer::values)
                .anyMatch(numbers ->
                        answers.stream().map(numbers).distinct().limit(3).count() < 3);
    }

    private List<Group> groups() {
        List<Found> all = new ArrayList<>();
        while (all.size() <= MOST_GROUPS) {
            Optional<Candidate> next = best();
            if (next.isEmpty()) {
                break;
            }
            all.add(new Found(new Group(next.get().likeness, oneEach(next.get().fitting)), next.get().fitting));
            left.andNot(next.get().fitting);
        }
        all.sort(Comparator.comparingInt(found -> -found.group.answers.size()));
        int clear = aboveAStep(all.stream().map(Found::group).toList());
        List<Group> kept = new ArrayList<>();
        BitSet unexplained = new BitSet();
        unexplained.set(0, answers.size());
        for (int i = 0;
                i < Math.min(all.size(), MOST_GROUPS)
                        && all.get(i).group.answers.size() >= LEAST_STUDENTS;
                i++) {
            Found found = all.get(i);
            unexplained.andNot(found.fitting);
            Chance chance = new Chance(
                    found.group, unexplained.stream().mapToObj(answers::get).toList());
            if ((i < clear || chance.isBeatenAmong(relations)) && !chance.isOneOfARow()) {
                kept.add(found.group);
            } else {
                unexplained.or(found.fitting);
            }
        }
        return kept;
    }

    /** How many of the groups, largest first, are far larger than all the rest. Those of noise are of much the same size. */
    private static int aboveAStep(List<Group> groups) {
        for (int kept = Math.min(groups.size(), MOST_GROUPS); kept > 0; kept--) {
            int noise = kept < groups.size() ? groups.get(kept).answers.size() : 0;
            if (groups.get(kept - 1).answers.size() >= STEP * noise + MARGIN) {
                return kept;
            }
        }
        return 0;
    }

    private Optional<Candidate> best() {
        related.forEach(candidate -> candidate.fitting.and(left));
        List<Candidate> candidates = Stream.concat(
                        related.stream(),
                        scans.stream()
                                .flatMap(scan -> scan.best(left).stream())
                                .map(this::candidate)
                                .filter(this::isTelling))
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

    /** One value is no finding among students who have one right value. */
    private boolean isTelling(Candidate candidate) {
        return !(candidate.likeness instanceof Likeness.Fitted fitted && fitted.shape() == Likeness.Shape.SAME_VALUE)
                || !haveSameNumbers(
                        candidate.fitting.stream().mapToObj(answers::get).toList());
    }

    private Candidate candidate(Likeness likeness) {
        BitSet fitting = new BitSet();
        for (int i = left.nextSetBit(0); i >= 0; i = left.nextSetBit(i + 1)) {
            if (answers.get(i).fits(likeness)) {
                fitting.set(i);
            }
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
