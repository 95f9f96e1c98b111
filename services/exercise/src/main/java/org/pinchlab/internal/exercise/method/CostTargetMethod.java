package org.pinchlab.internal.exercise.method;

import static java.util.Objects.requireNonNull;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.CostProblem;
import org.pinchlab.internal.targeting.CostTarget;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.targeting.ProcessStream;

/** The yearly cost ahead of design, at one ΔTmin. */
public record CostTargetMethod() implements Method<CostProblem> {
    private static final Signature SIGNATURE = Signature.of(
                    "costTarget",
                    Parameter.STREAMS,
                    Parameter.DT_MIN,
                    Parameter.FIXED,
                    Parameter.AREA_COEFFICIENT,
                    Parameter.AREA_EXPONENT)
            .optional(Parameter.U)
            .giving(
                    Output.HOT_UTILITY,
                    Output.COLD_UTILITY,
                    Output.AREA,
                    Output.UNITS,
                    Output.ENERGY_COST,
                    Output.CAPITAL_COST,
                    Output.TOTAL_COST);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requirePower();
        arguments.requireUtilities();
    }

    @Override
    public CostProblem input(Arguments arguments, Values values) {
        return new CostProblem(
                new AreaTargetMethod().input(arguments, values),
                new CostLaw(
                        arguments.get(Parameter.FIXED, values),
                        arguments.get(Parameter.AREA_COEFFICIENT, values),
                        arguments.get(Parameter.AREA_EXPONENT, values)));
    }

    @Override
    public Outcome solve(CostProblem problem, Engines engines) {
        CostTarget target = engines.solve(TargetingEngine.COST, problem);
        return costing(
                Outcome.EMPTY
                        .with(Output.HOT_UTILITY, target.hotUtility())
                        .with(Output.COLD_UTILITY, target.coldUtility())
                        .with(Output.AREA, target.area())
                        .with(Output.UNITS, target.units()),
                target.energyCost(),
                target.capitalCost());
    }

    @Override
    public Outcome follow(CostProblem problem, Outcome solved, Outcome own, Output from) {
        double moreHeating =
                own.getOr(Output.HOT_UTILITY, solved.get(Output.HOT_UTILITY)) - solved.get(Output.HOT_UTILITY);
        double cooling = own.getOr(Output.COLD_UTILITY, solved.get(Output.COLD_UTILITY) + moreHeating);
        double units = own.getOr(Output.UNITS, solved.get(Output.UNITS));
        double energy = solved.get(Output.ENERGY_COST)
                + moreHeating * price(problem, ProcessStream.Kind.HOT)
                + (cooling - solved.get(Output.COLD_UTILITY)) * price(problem, ProcessStream.Kind.COLD);
        double capital = units * problem.cost().of(own.getOr(Output.AREA, solved.get(Output.AREA)) / units);
        return cooling < 0
                ? Outcome.EMPTY
                : costing(
                        solved.with(Output.COLD_UTILITY, cooling),
                        own.getOr(Output.ENERGY_COST, energy),
                        own.getOr(Output.CAPITAL_COST, capital));
    }

    /** That of the dearest level, on which any extra load falls. */
    public static double price(CostProblem problem, ProcessStream.Kind kind) {
        return problem.surface().utilities().stream()
                .filter(utility -> utility.kind() == kind)
                .mapToDouble(utility -> requireNonNull(utility.pricePerKwYear()))
                .max()
                .orElse(0);
    }

    public static Outcome costing(Outcome outcome, double energy, double capital) {
        return outcome.with(Output.ENERGY_COST, energy)
                .with(Output.CAPITAL_COST, capital)
                .with(Output.TOTAL_COST, energy + capital);
    }
}
