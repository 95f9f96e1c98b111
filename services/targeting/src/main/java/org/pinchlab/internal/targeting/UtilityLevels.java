package org.pinchlab.internal.targeting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Point;

/** A process and the utilities that it can use. Each level takes all that the grand composite curve leaves room for. */
public record UtilityLevels(StreamTable table, List<Utility> utilities) {
    /** Beside the streams' whole duty, a load this small is rounding error. */
    private static final double NOISE = 1e-9;

    /**
     * How the utility targets are shared out.
     *
     * @param levels in the order given
     * @param unmetHeating what no hot utility is hot enough to supply
     */
    public record Placement(List<Level> levels, double unmetHeating, double unmetCooling) {}

    /** A utility's load, and its temperatures on the shifted scale. */
    public record Level(String name, Kind kind, double load, double shiftedSupply, double shiftedTarget) {}

    public UtilityLevels {
        Limits.streams(table);
        utilities = List.copyOf(utilities);
        Utility.checkNames(utilities, table);
    }

    Placement place() {
        Targets targets = Targeting.target(table);
        Map<String, Level> levels = new HashMap<>();
        double unmetHeating = fill(Kind.HOT, targets, levels);
        double unmetCooling = fill(Kind.COLD, targets, levels);
        return new Placement(
                utilities.stream()
                        .map(utility -> requireNonNull(levels.get(utility.name())))
                        .toList(),
                unmetHeating,
                unmetCooling);
    }

    /** The process with each utility that is used as a stream of its own, so that it needs no more. */
    StreamTable balanced(Placement placement) {
        if (placement.unmetHeating > 0 || placement.unmetCooling > 0) {
            boolean heating = placement.unmetHeating > 0;
            throw new InvalidInputException(
                    "utilities",
                    "at a ΔTmin of %s K, no utility is %s enough for %s of the %s"
                            .formatted(
                                    Figures.of(table.dtMin()),
                                    heating ? "hot" : "cold",
                                    Figures.of(heating ? placement.unmetHeating : placement.unmetCooling),
                                    heating ? "heating" : "cooling"));
        }
        List<ProcessStream> streams = new ArrayList<>(table.streams());
        for (int i = 0; i < utilities.size(); i++) {
            double load = placement.levels.get(i).load;
            if (load > 0) {
                streams.add(utilities.get(i).carrying(load));
            }
        }
        return new StreamTable(table.dtMin(), streams);
    }

    /** A level on a scale that rises away from the pinch, so that one rule serves both kinds. */
    private record Span(double near, double far, double load) {
        /** The share that it exchanges between the pinch and this temperature. */
        double shareUpTo(double temperature) {
            return temperature >= far ? 1 : Math.max(0, (temperature - near) / Math.max(far - near, Double.MIN_NORMAL));
        }
    }

    /** Places the levels of one kind, nearest the pinch first, and gives the heat that is left over. */
    private double fill(Kind kind, Targets targets, Map<String, Level> levels) {
        double sign = kind == Kind.HOT ? 1 : -1;
        double noise = NOISE * (targets.hotDuty() + targets.coldDuty());
        List<Point> curve = new ArrayList<>(targets.grandCompositeCurve().stream()
                .map(point -> new Point(sign * point.temperature(), point.heat()))
                .toList());
        if (kind == Kind.HOT) {
            Collections.reverse(curve);
        }
        List<Span> placed = new ArrayList<>();
        double left = curve.get(curve.size() - 1).heat();
        for (Utility utility : utilities.stream()
                .filter(each -> each.kind() == kind)
                .sorted(Comparator.comparingDouble((Utility each) -> sign * shifted(each, each.target()))
                        .thenComparingDouble(each -> Objects.requireNonNullElse(each.pricePerKwYear(), 0.0)))
                .toList()) {
            double supply = shifted(utility, utility.supply());
            double target = shifted(utility, utility.target());
            double room = Math.min(left, room(curve, placed, new Span(sign * target, sign * supply, 0)));
            double load = room <= noise ? 0 : left - room <= noise ? left : room;
            placed.add(new Span(sign * target, sign * supply, load));
            levels.put(utility.name(), new Level(utility.name(), kind, load, supply, target));
            left -= load;
        }
        return left;
    }

    private double shifted(Utility utility, double temperature) {
        return TemperatureGrid.snap(temperature + utility.asStream().shift(table.dtMin()));
    }

    /** The largest load that leaves no heat flow negative. All lines are straight, so their corners decide. */
    private static double room(List<Point> curve, List<Span> placed, Span level) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < curve.size(); i++) {
            // A level may serve a phase change at its own temperature, so the near end of that step sets no limit.
            double temperature = curve.get(i).temperature();
            boolean served = level.near == temperature
                    && level.far == temperature
                    && i + 1 < curve.size()
                    && curve.get(i + 1).temperature() == temperature;
            if (!served) {
                corners.add(curve.get(i));
            }
        }
        Stream.concat(placed.stream(), Stream.of(level))
                .flatMap(span -> Stream.of(span.near, span.far))
                .forEach(temperature -> corners.add(new Point(temperature, flowJustBeyond(curve, temperature))));
        double room = Double.POSITIVE_INFINITY;
        for (Point corner : corners) {
            double share = level.shareUpTo(corner.temperature());
            if (share > 0) {
                double taken = placed.stream()
                        .mapToDouble(span -> span.load * span.shareUpTo(corner.temperature()))
                        .sum();
                room = Math.min(room, (corner.heat() - taken) / share);
            }
        }
        return room;
    }

    private static double flowJustBeyond(List<Point> curve, double temperature) {
        for (int i = 0; i < curve.size(); i++) {
            Point to = curve.get(i);
            if (to.temperature() > temperature) {
                Point from = curve.get(Math.max(0, i - 1));
                return i == 0
                        ? to.heat()
                        : from.heat()
                                + (to.heat() - from.heat())
                                        * (temperature - from.temperature())
                                        / (to.temperature() - from.temperature());
            }
        }
        return curve.get(curve.size() - 1).heat();
    }
}
