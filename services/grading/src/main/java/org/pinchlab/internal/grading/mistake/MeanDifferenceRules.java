package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.ApproachMethod;
import org.pinchlab.internal.exercise.method.LmtdMethod;
import org.pinchlab.internal.exercise.method.LmtdMethod.Ends;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.SizingMethod;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Terminals;

/** Wrong mean temperature differences, each of which spoils an LMTD and a sizing alike, and wrong closest approaches. */
final class MeanDifferenceRules {
    private static final Rules<Ends> LMTD = new Rules<>(new LmtdMethod());
    private static final Rules<Ends> APPROACH = new Rules<>(new ApproachMethod());
    private static final Rules<Service> SIZING = new Rules<>(new SizingMethod());

    record WrongMean(Mistake mistake, ToDoubleFunction<Ends> rule) {
        double of(Arrangement arrangement, Terminals terminals) {
            return rule.applyAsDouble(new Ends(arrangement, terminals));
        }
    }

    /** Those that are as wrong beside an isothermal stream, where the direction of flow means nothing. */
    static final List<WrongMean> WRONG_MEANS = List.of(
            new WrongMean(Mistake.ARITHMETIC_MEAN, ends -> (ends.atHotInlet() + ends.atHotOutlet()) / 2),
            new WrongMean(Mistake.LOG10_FOR_LN, ends -> Lmtd.of(ends.atHotInlet(), ends.atHotOutlet()) * Math.log(10)),
            new WrongMean(Mistake.ONE_END_ONLY, Ends::atHotInlet),
            new WrongMean(Mistake.ONE_END_ONLY, Ends::atHotOutlet));

    private static final List<WrongMean> WRONG_PAIRINGS = List.of(
            new WrongMean(Mistake.INLET_DIFFERENCE_AS_DRIVING_FORCE, MeanDifferenceRules::inletDifference),
            new WrongMean(Mistake.STREAM_CHANGES_AS_ENDS, MeanDifferenceRules::ofStreamChanges),
            new WrongMean(Mistake.PARALLEL_FLOW_ASSUMED, ends -> Lmtd.of(Arrangement.PARALLEL, ends.terminals())),
            new WrongMean(Mistake.COUNTERFLOW_ASSUMED, ends -> Lmtd.of(Arrangement.COUNTERFLOW, ends.terminals())));

    static final List<FaultyRule> ALL = Stream.concat(
                    Stream.concat(WRONG_MEANS.stream(), WRONG_PAIRINGS.stream()).flatMap(MeanDifferenceRules::rules),
                    Stream.of(
                            SIZING.onResult(
                                    Mistake.COUNTERFLOW_ASSUMED,
                                    (service, o) -> SizingMethod.sized(service, o.get(Output.LMTD), 1)),
                            SIZING.onResult(Mistake.MULTIPLIED_FOR_DIVIDED, MeanDifferenceRules::timesF),
                            SIZING.onInput(Mistake.SHELLS_MISCOUNTED, service -> withShells(service, 1)),
                            APPROACH.giving(
                                    Mistake.WIDER_END_AS_APPROACH,
                                    (ends, engines) -> Math.max(ends.atHotInlet(), ends.atHotOutlet())),
                            APPROACH.giving(
                                    Mistake.HOT_COLD_SWAPPED, (ends, engines) -> withOutletsSwapped(ends.terminals()))))
            .toList();

    private MeanDifferenceRules() {}

    private static Stream<FaultyRule> rules(WrongMean mean) {
        return Stream.of(
                LMTD.giving(mean.mistake, (ends, engines) -> mean.rule.applyAsDouble(ends)),
                SIZING.onResult(
                        mean.mistake,
                        (service, o) -> SizingMethod.sized(
                                service, mean.of(service.arrangement(), service.terminals()), o.get(Output.F_FACTOR))));
    }

    /** Beside an isothermal stream this is one end's difference, which has a rule of its own. */
    private static double inletDifference(Ends ends) {
        double difference = ends.terminals().hotInlet() - ends.terminals().coldInlet();
        return difference == ends.atHotInlet() || difference == ends.atHotOutlet() ? Double.NaN : difference;
    }

    private static double ofStreamChanges(Ends ends) {
        Terminals t = ends.terminals();
        return Lmtd.of(t.hotInlet() - t.hotOutlet(), t.coldOutlet() - t.coldInlet());
    }

    private static Outcome timesF(Service service, Outcome right) {
        double f = right.get(Output.F_FACTOR);
        return SizingMethod.sized(service, right.get(Output.LMTD), 1 / f).with(Output.F_FACTOR, f);
    }

    private static Service withShells(Service service, int shells) {
        return new Service(service.arrangement(), shells, service.terminals(), service.duty(), service.u());
    }

    private static double withOutletsSwapped(Terminals t) {
        return Math.min(t.hotInlet() - t.hotOutlet(), t.coldOutlet() - t.coldInlet());
    }
}
