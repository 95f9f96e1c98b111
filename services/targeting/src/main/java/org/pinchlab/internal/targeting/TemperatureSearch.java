package org.pinchlab.internal.targeting;

import java.util.List;
import java.util.function.DoublePredicate;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/**
 * The temperature that one end of a stream must have, at the same CP, for a utility target to be {@code heat}. A target
 * moves one way with it, so the answer is the value nearest to the present one.
 */
public record TemperatureSearch(StreamTable table, String stream, End end, ProcessStream.Kind utility, double heat) {
    /** How far an end may move outwards, and how close it may come to the other end, in K. */
    private static final double FARTHEST = 2000;

    private static final double SHORTEST = 1e-6;
    private static final double NOISE = 1e-10;

    public enum End {
        SUPPLY,
        TARGET
    }

    /** The temperature, and the targets with it. */
    public record Found(double temperature, Targets targets) {}

    public TemperatureSearch {
        Limits.streams(table);
        Checks.notNegative("heat", heat);
        List<String> names = table.streams().stream().map(ProcessStream::name).toList();
        if (!names.contains(stream)) {
            throw new InvalidInputException(
                    "stream", Words.quote(stream) + " is not a stream. " + Words.suggest(stream, names));
        }
        if (table.streams().get(names.indexOf(stream)).isothermal()) {
            throw new InvalidInputException("stream", Words.quote(stream) + " is isothermal, so it has no CP to keep");
        }
    }

    Found solve() {
        ProcessStream moved = table.streams().stream()
                .filter(each -> each.name().equals(stream))
                .findFirst()
                .orElseThrow();
        double now = end == End.SUPPLY ? moved.supply() : moved.target();
        double other = end == End.SUPPLY ? moved.target() : moved.supply();
        Targets present = with(moved, now);
        double noise = NOISE * (present.hotDuty() + present.coldDuty());
        if (Math.abs(excess(present)) <= noise) {
            return new Found(now, present);
        }
        double side = Math.signum(excess(present));
        DoublePredicate met = temperature -> side * excess(with(moved, temperature)) <= noise;
        double outwards = Math.signum(now - other);
        for (double limit : new double[] {
            other + outwards * SHORTEST,
            Math.max(-Unit.ZERO_CELSIUS, Math.min(Checks.HOTTEST, now + outwards * FARTHEST))
        }) {
            if (met.test(limit)) {
                // The last step takes out the allowance for noise, along the slope that the stream itself has.
                double near = Search.edge(limit, now, met);
                double found = TemperatureGrid.snap(near
                        + Math.signum(limit - now) * Math.max(0, side * excess(with(moved, near))) / moved.cp());
                return new Found(found, with(moved, found));
            }
        }
        throw new InvalidInputException(
                "heat",
                "no %s temperature of %s gives a %s utility of %s"
                        .formatted(EnumNames.of(end), Words.quote(stream), EnumNames.of(utility), Figures.of(heat)));
    }

    private double excess(Targets targets) {
        return (utility == ProcessStream.Kind.HOT ? targets.hotUtility() : targets.coldUtility()) - heat;
    }

    private Targets with(ProcessStream moved, double temperature) {
        double supply = end == End.SUPPLY ? temperature : moved.supply();
        double target = end == End.TARGET ? temperature : moved.target();
        ProcessStream changed = new ProcessStream(
                stream,
                moved.kind(),
                supply,
                target,
                moved.cp() * Math.max(SHORTEST, Math.abs(supply - target)),
                moved.dtContribution(),
                moved.h());
        return Targeting.target(new StreamTable(
                table.dtMin(),
                table.streams().stream()
                        .map(each -> each.equals(moved) ? changed : each)
                        .toList()));
    }
}
