package org.pinchlab.internal.grading.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** A slip made in writing down a value that was worked out rightly. It scales the SI value or moves it. */
public record AnswerSlip(Mistake mistake, double factor, double offset) {
    /** {@code share} is whether the value lies between none and all. */
    public static List<AnswerSlip> of(Measure measure, boolean share) {
        if (measure.absolute()) {
            return List.of(
                    new AnswerSlip(Mistake.KELVIN_FOR_CELSIUS, 1, Unit.ZERO_CELSIUS),
                    new AnswerSlip(Mistake.CELSIUS_FOR_KELVIN, 1, -Unit.ZERO_CELSIUS));
        }
        List<AnswerSlip> slips = new ArrayList<>(List.of(new AnswerSlip(Mistake.SIGN_REVERSED, -1, 0)));
        if (measure.equals(Measure.TEMPERATURE_DIFFERENCE)) {
            slips.add(new AnswerSlip(Mistake.OFFSET_ON_DIFFERENCE, 1, Unit.ZERO_CELSIUS));
        }
        if (measure.equals(Measure.NUMBER) && share) {
            slips.add(new AnswerSlip(Mistake.PERCENT_AND_FRACTION_CONFUSED, 100, 0));
            slips.add(new AnswerSlip(Mistake.PERCENT_AND_FRACTION_CONFUSED, 0.01, 0));
        }
        DoubleStream.of(1e-6, 1e-3, 1e3, 1e6)
                .forEach(factor -> slips.add(new AnswerSlip(Mistake.UNIT_SCALE, factor, 0)));
        return slips;
    }

    public double applyTo(double right) {
        return factor * right + offset;
    }
}
