package org.pinchlab.internal.grading.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.CurveSlack;
import org.pinchlab.targeting.Targets.Point;

/** A line through points of the temperature-heat diagram, measured in units of the slack, so that 1 is just near enough. */
record Shape(List<Point> points, CurveSlack slack) {
    private static final int MAX_SAMPLES = 200;
    private static final double NEAR = 1 + 1e-9;
    private static final double WELL_INSIDE = 0.99;

    /** A stretch this short matches anything. */
    private static final double TELLING = 3;

    int segments() {
        return points.size() - 1;
    }

    Shape segment(int index) {
        return new Shape(points.subList(index, index + 2), slack);
    }

    Shape moved(double heat) {
        List<Point> moved = new ArrayList<>(points);
        moved.replaceAll(point -> new Point(point.temperature(), point.heat() + heat));
        return new Shape(moved, slack);
    }

    Shape mirrored() {
        return new Shape(
                points.stream()
                        .map(point -> new Point(point.temperature(), -point.heat()))
                        .toList(),
                slack);
    }

    Shape sorted() {
        return new Shape(
                points.stream()
                        .sorted(Comparator.comparingDouble(Point::temperature).thenComparingDouble(Point::heat))
                        .toList(),
                slack);
    }

    /** Its least heat. */
    double start() {
        double least = points.get(0).heat();
        for (Point point : points) {
            least = Math.min(least, point.heat());
        }
        return least;
    }

    double length() {
        return IntStream.range(0, segments())
                .mapToDouble(i -> length(points.get(i), points.get(i + 1)))
                .sum();
    }

    /** Whether each lies along the other all the way. */
    boolean matches(Shape other) {
        return liesOn(other) && other.liesOn(this);
    }

    /** The same, wherever along the heat axis it stands. */
    boolean matchesAnywhere(Shape other) {
        return moved(other.start() - start()).matches(other);
    }

    /** The segments long enough to tell that do not lie on the other, however they are slid along the heat axis. */
    List<Integer> segmentsOff(Shape other) {
        return tellingSegments().stream()
                .filter(i -> !segment(i).slidesOnto(other))
                .toList();
    }

    List<Integer> tellingSegments() {
        return IntStream.range(0, segments())
                .filter(i -> segment(i).length() >= TELLING)
                .boxed()
                .toList();
    }

    private boolean slidesOnto(Shape other) {
        return points.stream()
                .anyMatch(end -> other.heatsAt(end.temperature())
                        .anyMatch(heat -> moved(heat - end.heat()).liesOn(other)));
    }

    private DoubleStream heatsAt(double temperature) {
        return DoubleStream.concat(
                points.stream()
                        .filter(point -> Math.abs(point.temperature() - temperature) <= slack.temperature())
                        .mapToDouble(Point::heat),
                IntStream.range(0, segments())
                        .mapToDouble(i -> {
                            Point from = points.get(i);
                            Point to = points.get(i + 1);
                            double share = (temperature - from.temperature()) / (to.temperature() - from.temperature());
                            return share > 0 && share < 1
                                    ? from.heat() + share * (to.heat() - from.heat())
                                    : Double.NaN;
                        })
                        .filter(Double::isFinite));
    }

    private boolean liesOn(Shape other) {
        for (Point point : points) {
            if (!other.isNear(point)) {
                return false;
            }
        }
        for (int i = 0; i < segments(); i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            if (other.hasSegmentAlong(from, to)) {
                continue;
            }
            int samples = (int) Math.min(MAX_SAMPLES, Math.ceil(2 * length(from, to)));
            for (int k = 1; k < samples; k++) {
                if (!other.isNear(between(from, to, (double) k / samples))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What is near one segment is a convex region, so a stretch whose ends are well inside it needs no samples. */
    private boolean hasSegmentAlong(Point from, Point to) {
        for (int i = 0; i < segments(); i++) {
            if (distance(from, i) <= WELL_INSIDE && distance(to, i) <= WELL_INSIDE) {
                return true;
            }
        }
        return false;
    }

    private boolean isNear(Point point) {
        for (int i = 0; i < segments(); i++) {
            if (distance(point, i) <= NEAR) {
                return true;
            }
        }
        return false;
    }

    private double distance(Point point, int segment) {
        Point from = points.get(segment);
        Point to = points.get(segment + 1);
        double across = across(from, to);
        double up = up(from, to);
        double along = (across(from, point) * across + up(from, point) * up)
                / Math.max(Double.MIN_NORMAL, across * across + up * up);
        return length(point, between(from, to, Math.max(0, Math.min(1, along))));
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(
                from.temperature() + share * (to.temperature() - from.temperature()),
                from.heat() + share * (to.heat() - from.heat()));
    }

    private double length(Point from, Point to) {
        return Math.sqrt(across(from, to) * across(from, to) + up(from, to) * up(from, to));
    }

    private double across(Point from, Point to) {
        return (to.heat() - from.heat()) / slack.heat();
    }

    private double up(Point from, Point to) {
        return (to.temperature() - from.temperature()) / slack.temperature();
    }
}
