package org.pinchlab.internal.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.targeting.ProcessStream;

/**
 * What is drawn or tabulated beside an exercise's text. It rests on givens alone.
 *
 * @param plant a network of the exercise's streams
 * @param steamTable the temperatures at which the saturation table is printed
 */
public record Illustration(
        @Nullable Sketch sketch,
        @Nullable Drawing plant,
        @Nullable Flowsheet flowsheet,
        List<Amount> steamTable) {
    /** A drawing of one exchanger, with the givens that label its ends. */
    public record Sketch(
            Arrangement arrangement,
            @Nullable Variable hotIn,
            @Nullable Variable hotOut,
            @Nullable Variable coldIn,
            @Nullable Variable coldOut) {}

    /** Equipment on a grid, and the lines between. */
    public record Flowsheet(List<Item> units, List<Pipe> lines) {}

    /** Columns run to the right and rows down. */
    public record Place(double column, double row) {}

    public enum Shape {
        EXCHANGER,
        HEATER,
        COOLER,
        MIXER,
        VALVE,
        COMPRESSOR,
        VESSEL
    }

    public record Item(String name, Shape shape, Place at) {}

    /** {@code kind} is null for a line that is neither hot nor cold. */
    public record Pipe(
            List<Place> through,
            ProcessStream.@Nullable Kind kind,
            @Nullable Template label) {}
}
