package org.pinchlab.internal.grading.cascade;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.targeting.Targets;

/** A cascade, and the same from CPs rounded to three figures, between which a cell is right. */
record Cascade(Targets exact, Targets rounded) {
    /** Rounded givens can leave two boundaries a hair apart with next to no heat between. A table may have a row for each, or one. */
    Stream<Cascade> layouts() {
        double negligible = Alignment.TOLERANCE.around(0, Math.max(exact.hotDuty(), exact.coldDuty()));
        List<Targets.Interval> intervals = exact.problemTable();
        IntPredicate sliver = index -> {
            Targets.Interval interval = intervals.get(index);
            double width = interval.upper() - interval.lower();
            return width > 0 && width <= Alignment.SPREAD && Math.abs(interval.surplus()) <= negligible;
        };
        return IntStream.range(0, intervals.size()).noneMatch(sliver)
                        || rounded.problemTable().size() != intervals.size()
                ? Stream.of(this)
                : Stream.of(this, new Cascade(without(sliver, exact), without(sliver, rounded)));
    }

    double largestCp() {
        double largest = 0;
        for (Targets.Interval interval : exact.problemTable()) {
            largest = Math.max(largest, Math.max(interval.hotCp(), interval.coldCp()));
        }
        return largest;
    }

    private static Targets without(IntPredicate sliver, Targets all) {
        List<Integer> kept = IntStream.range(0, all.problemTable().size())
                .filter(sliver.negate())
                .boxed()
                .toList();
        return new Targets(
                all.hotUtility(),
                all.coldUtility(),
                all.heatRecovery(),
                all.hotDuty(),
                all.coldDuty(),
                all.threshold(),
                all.pinches(),
                kept.stream().map(all.problemTable()::get).toList(),
                IntStream.concat(IntStream.of(0), kept.stream().mapToInt(index -> index + 1))
                        .mapToObj(all.grandCompositeCurve()::get)
                        .toList(),
                all.compositeCurves(),
                all.shiftedCompositeCurves());
    }
}
