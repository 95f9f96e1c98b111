package org.pinchlab.internal.grading.cascade;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Mistake;

/** Names the mistakes that are made inside a problem table whose streams were set up rightly. */
record CascadeDiagnosis(CascadePart part, TypedCascade typed, CascadeMarking marking, AnswerKey key) {
    /** As a share of the largest CP, what rounding does to one. */
    private static final double SAME_CP = 0.005;

    private static final Set<Mistake> OF_THE_TOP = EnumSet.of(
            Mistake.FIRST_DEFICIT_AS_TARGET,
            Mistake.INTERVAL_DEFICIT_AS_TARGET,
            Mistake.CASCADE_SIGNS_REVERSED,
            Mistake.OVERALL_BALANCE_AS_TARGET);

    /**
     * Whether its intervals have anything to do with these streams. A misread stream puts the same error into each of its
     * intervals, so over a third of them must share one error, which may be none. Invented CPs do not.
     */
    boolean isOfThisProblem() {
        double[] errors = IntStream.range(1, typed.rows().size())
                .mapToDouble(marking::netCpError)
                .filter(Double::isFinite)
                .toArray();
        if (errors.length == 0) {
            return wrongRows(Column.TEMPERATURE).length <= typed.rows().size() / 2;
        }
        double same = SAME_CP * marking.alignment().largestCp();
        return Arrays.stream(errors).anyMatch(error -> {
            long sharing = Arrays.stream(errors)
                    .filter(other -> Math.abs(other - error) <= same)
                    .count();
            return 3 * sharing > errors.length && (sharing > 2 || Math.abs(error) <= same);
        });
    }

    List<Mistake> mistakes() {
        if (wrongRows(Column.TEMPERATURE).length > 0) {
            return List.of();
        }
        if (marking.alignment().firstGap().isPresent()) {
            return List.of(Mistake.BOUNDARY_MISSED);
        }
        if (cpsAreSwapped()) {
            return List.of(Mistake.HOT_COLD_SWAPPED);
        }
        boolean sizesAreRight = Stream.of(Column.NET_CP, Column.SURPLUS)
                .allMatch(
                        column -> Arrays.stream(wrongRows(column)).allMatch(row -> marking.hasWrongSign(row, column)));
        // A top that follows from the student's own signs is no mistake of its own, unless all of those are reversed.
        boolean ownTop = marking.verdict(0, Column.HEAT_FLOW) == Verdict.FOLLOW_THROUGH;
        List<Mistake> top = sizesAreRight
                        && (!ownTop
                                || Math.max(wrongRows(Column.NET_CP).length, wrongRows(Column.SURPLUS).length)
                                        > typed.rows().size() / 2)
                ? ofTheTop()
                : List.of();
        boolean signs = wrongRows(Column.NET_CP).length + wrongRows(Column.SURPLUS).length > 0;
        return top.isEmpty() && sizesAreRight && signs ? List.of(Mistake.INTERVAL_SIGN_REVERSED) : top;
    }

    private int[] wrongRows(Column column) {
        return IntStream.range(0, typed.rows().size())
                .filter(row -> marking.verdict(row, column) == Verdict.INCORRECT)
                .toArray();
    }

    private boolean cpsAreSwapped() {
        int[] wrong = wrongRows(Column.HOT_CP);
        return wrong.length > 1
                && Arrays.stream(wrong)
                        .allMatch(row -> marking.alignment().isRight(row, Column.COLD_CP, typed.get(row, Column.HOT_CP))
                                && marking.alignment().isRight(row, Column.HOT_CP, typed.get(row, Column.COLD_CP)));
    }

    /** From the heat that was added at the top. */
    private List<Mistake> ofTheTop() {
        double top = typed.get(0, Column.HEAT_FLOW);
        if (Double.isNaN(top) || marking.alignment().isRight(0, Column.HEAT_FLOW, top)) {
            return List.of();
        }
        if (top == 0 || marking.alignment().isRight(0, Column.HEAT_FLOW, -top)) {
            return List.of(top == 0 ? Mistake.HOT_UTILITY_NOT_ADDED : Mistake.SIGN_REVERSED);
        }
        Variable hotUtility = part.step().variable(Output.HOT_UTILITY);
        return key.faulty().stream()
                .filter(faulty -> OF_THE_TOP.contains(faulty.fault().rule().mistake())
                        && Math.abs(Arguments.inEngineUnits(
                                                hotUtility.measure(),
                                                faulty.values().get(hotUtility))
                                        - top)
                                <= 0.005 * Math.abs(top))
                .map(faulty -> faulty.fault().rule().mistake())
                .toList();
    }
}
