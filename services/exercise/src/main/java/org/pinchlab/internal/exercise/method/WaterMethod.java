package org.pinchlab.internal.exercise.method;

import static java.util.Objects.requireNonNull;

import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;

/** One entry of the saturation table. */
public record WaterMethod(WaterProperty property) implements Method<Saturation.At> {
    @Override
    public Signature signature() {
        String name = switch (property) {
            case CP -> "waterCp";
            case PRESSURE -> "saturationPressure";
            default -> EnumNames.of(property);
        };
        return Signature.of(name, Parameter.TEMPERATURE).giving(Output.VALUE);
    }

    @Override
    public Measure measure(Output output, Arguments arguments) {
        return Measure.of(property.dimension());
    }

    @Override
    public String symbol(Output output, Arguments arguments) {
        Expr temperature = requireNonNull(arguments.quantities().get(Parameter.TEMPERATURE));
        return symbol()
                + (temperature instanceof Expr.Name name ? "(" + name.variable().symbol() + ")" : "");
    }

    public String symbol() {
        return switch (property) {
            case CP -> "c_p";
            case PRESSURE -> "p_\\mathrm{sat}";
            default -> name().charAt(0) + "_\\mathrm{" + name().substring(1) + "}";
        };
    }

    @Override
    public Saturation.At input(Arguments arguments, Values values) {
        return new Saturation.At(arguments.get(Parameter.TEMPERATURE, values));
    }

    @Override
    public Outcome solve(Saturation.At at, Engines engines) {
        return Outcome.EMPTY.with(Output.VALUE, property.of(engines.solve(ExergyEngine.SATURATION, at)));
    }
}
