package org.pinchlab.internal.exercise.view;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pinchlab.targeting.Targets;

/** A graph of lines. All its texts are plain. */
public record Plot(String caption, String xTitle, String yTitle, List<Series> series, List<Mark> marks) {
    /** Each has a colour and a dash of its own, and {@code DOTS} has no line. */
    public enum Pen {
        MAIN,
        HOT,
        COLD,
        SECOND,
        THIRD,
        DOTS
    }

    public record Point(double x, double y) {}

    public record Mark(double x, double y, String label) {}

    public record Series(String name, Pen pen, List<Point> points) {
        /** Leaves out the items that have no value. */
        static <T> Series of(String name, Pen pen, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
            return new Series(
                    name,
                    pen,
                    items.stream()
                            .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
                            .filter(point -> Double.isFinite(point.y))
                            .toList());
        }

        static Series ofCurve(String name, Pen pen, List<Targets.Point> curve) {
            return of(name, pen, curve, Targets.Point::heat, Targets.Point::temperature);
        }
    }
}
