package org.pinchlab.internal.grading.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** A slip made in writing down a value that was worked out rightly: its mistake, and the SI value that it gives. */
public record AnswerSlip(Mistake mistake, double value) {
    public static List<AnswerSlip> of(Measure measure, double right) {
        if (measure.absolute()) {
            return List.of(
                    new AnswerSlip(Mistake.KELVIN_FOR_CELSIUS, right + Unit.ZERO_CELSIUS),
                    new AnswerSlip(Mistake.CELSIUS_FOR_KELVIN, right - Unit.ZERO_CELSIUS));
        }
        List<AnswerSlip> slips = new ArrayList<>(List.of(new AnswerSlip(Mistake.SIGN_REVERSED, -right)));
        if (measure.equals(Measure.TEMPERATURE_DIFFERENCE)) {
            slips.add(new AnswerSlip(Mistake.OFFSET_ON_DIFFERENCE, right + Unit.ZERO_CELSIUS));
        }
        DoubleStream.of(1e-6, 1e-3, 1e3, 1e6)
                .forEach(factor -> slips.add(new AnswerSlip(Mistake.UNIT_SCALE, right * factor)));
        return slips;
    }
}
