package org.pinchlab.internal.exercise.method;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.rating.Terminals;
import org.pinchlab.targeting.ProcessStream;

/** The exergy lost in one unit. Each side keeps its own size, so that a student's own flow carries forward. */
public record ExergyLossMethod() implements Method<ExergyLossMethod.Sides> {
    private static final Signature SIGNATURE = Signature.of(
                    "exergyLoss",
                    Parameter.HOT_IN,
                    Parameter.HOT_OUT,
                    Parameter.COLD_IN,
                    Parameter.COLD_OUT,
                    Parameter.AMBIENT)
            .optional(Parameter.HOT_FLOW, Parameter.HOT_CP, Parameter.COLD_FLOW, Parameter.COLD_CP, Parameter.DUTY)
            .giving(Output.LOSS);

    /** A side with no size of its own carries the duty, or else the heat of the other. */
    public record Sides(ExergyStream hot, ExergyStream cold, double ambient) {
        /** The hot side's change, then the cold side's. */
        public List<ExergyStream.Change> changes(Engines engines) {
            ExergyStream sized = hot.isSized() ? hot : cold;
            return engines.each(
                    List.of(hot, cold),
                    side -> change(
                            side.isSized()
                                    ? side
                                    : side.carrying(
                                            Math.abs(change(sized, engines).enthalpy())),
                            engines));
        }

        private ExergyStream.Change change(ExergyStream side, Engines engines) {
            return engines.solve(ExergyEngine.STREAM, new ExergyStream.In(side, ambient));
        }

        public double entropyGenerated(Engines engines) {
            return changes(engines).stream()
                    .mapToDouble(ExergyStream.Change::entropy)
                    .sum();
        }
    }

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Sides input(Arguments arguments, Values values) {
        Terminals ends = arguments.terminals(values);
        UnaryOperator<ExergyStream> sized = side -> side.isSized() || !arguments.has(Parameter.DUTY)
                ? side
                : side.carrying(arguments.get(Parameter.DUTY, values));
        return new Sides(
                sized.apply(arguments.stream(
                        ProcessStream.Kind.HOT,
                        ends.hotInlet(),
                        ends.hotOutlet(),
                        Parameter.HOT_FLOW,
                        Parameter.HOT_CP,
                        values)),
                sized.apply(arguments.stream(
                        ProcessStream.Kind.COLD,
                        ends.coldInlet(),
                        ends.coldOutlet(),
                        Parameter.COLD_FLOW,
                        Parameter.COLD_CP,
                        values)),
                arguments.get(Parameter.AMBIENT, values));
    }

    @Override
    public Outcome solve(Sides sides, Engines engines) {
        return possible(-sides.changes(engines).stream()
                .mapToDouble(ExergyStream.Change::exergy)
                .sum());
    }

    /** T₀·Sgen, which differs from the balance of exergies once a rounded flow upsets the balance of heat. */
    @Override
    public List<Solver<Sides>> otherWays() {
        return List.of(
                (sides, engines) -> possible((sides.ambient + Unit.ZERO_CELSIUS) * sides.entropyGenerated(engines)));
    }

    private static Outcome possible(double loss) {
        if (loss < 0) {
            throw new InvalidInputException("", "the loss is negative, which the second law forbids");
        }
        return Outcome.EMPTY.with(Output.LOSS, loss);
    }
}
