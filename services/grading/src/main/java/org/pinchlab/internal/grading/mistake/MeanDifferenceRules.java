package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LmtdMethod;
import org.pinchlab.internal.exercise.method.LmtdMethod.Ends;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.SizingMethod;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Terminals;

/** Wrong mean temperature differences, each of which spoils an LMTD and a sizing alike. */
final class MeanDifferenceRules {
    private static final LmtdMethod LMTD = new LmtdMethod();
    private static final SizingMethod SIZING = new SizingMethod();

    static final List<FaultyRule> ALL = Stream.of(
                    mean(Mistake.ARITHMETIC_MEAN, ends -> (ends.atHotInlet() + ends.atHotOutlet()) / 2),
                    mean(Mistake.LOG10_FOR_LN, ends -> Lmtd.of(ends.atHotInlet(), ends.atHotOutlet()) * Math.log(10)),
                    mean(Mistake.ONE_END_ONLY, Ends::atHotInlet),
                    mean(Mistake.ONE_END_ONLY, Ends::atHotOutlet),
                    mean(Mistake.INLET_DIFFERENCE_AS_DRIVING_FORCE, MeanDifferenceRules::inletDifference),
                    mean(Mistake.STREAM_CHANGES_AS_ENDS, MeanDifferenceRules::ofStreamChanges),
                    mean(Mistake.PARALLEL_FLOW_ASSUMED, ends -> Lmtd.of(Arrangement.PARALLEL, ends.terminals())),
                    mean(Mistake.COUNTERFLOW_ASSUMED, ends -> Lmtd.of(Arrangement.COUNTERFLOW, ends.terminals())),
                    List.<FaultyRule>of(new MethodRule<>(
                            Mistake.COUNTERFLOW_ASSUMED, SIZING, false, MeanDifferenceRules::withoutF)))
            .flatMap(List::stream)
            .toList();

    private MeanDifferenceRules() {}

    private static List<FaultyRule> mean(Mistake mistake, ToDoubleFunction<Ends> wrong) {
        return List.of(
                new MethodRule<>(
                        mistake,
                        LMTD,
                        false,
                        (ends, engines) -> Outcome.EMPTY.with(Output.LMTD, wrong.applyAsDouble(ends))),
                new MethodRule<>(
                        mistake,
                        SIZING,
                        false,
                        (service, engines) -> SizingMethod.sized(
                                service,
                                wrong.applyAsDouble(new Ends(service.arrangement(), service.terminals())),
                                engines.size(service).fFactor())));
    }

    private static double inletDifference(Ends ends) {
        return ends.terminals().hotInlet() - ends.terminals().coldInlet();
    }

    private static double ofStreamChanges(Ends ends) {
        Terminals t = ends.terminals();
        return Lmtd.of(t.hotInlet() - t.hotOutlet(), t.coldOutlet() - t.coldInlet());
    }

    private static Outcome withoutF(Service service, Engines engines) {
        return SizingMethod.sized(service, engines.size(service).lmtd(), 1);
    }
}
