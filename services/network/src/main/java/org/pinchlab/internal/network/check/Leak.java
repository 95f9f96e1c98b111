package org.pinchlab.internal.network.check;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Finding.Code;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.targeting.ProcessStream;

/**
 * Heat that passes a divide at a unit or, with no unit, where a stream's branches mix.
 *
 * @param allowance how much of it the rounding on its own streams could explain
 */
record Leak(Code code, Divide divide, @Nullable NetworkUnit unit, String stream, double heat, double allowance) {

    /** Rounding moves the ends of a unit. It cannot put more than this share of one on the wrong side. */
    private static final double SLIGHT = 0.1;

    /** Largest first. */
    static List<Leak> at(NetworkState state, Divide divide) {
        double noise = state.noise();
        return Stream.concat(
                        state.units().stream().map(unit -> inUnit(state, unit, divide)),
                        state.walks().values().stream().map(walk -> inMixing(state, walk, divide)))
                .filter(leak -> leak.heat > noise)
                .sorted(Comparator.comparingDouble(leak -> -leak.heat))
                .toList();
    }

    private static Leak inUnit(NetworkState state, UnitState at, Divide divide) {
        NetworkUnit unit = at.unit();
        double dtMin = state.problem().table().dtMin();
        // Hot utility comes from above every pinch, and cold utility lies below.
        double given = unit.hot() == null ? 1 : requireNonNull(at.hot()).shareAbove(divide, dtMin);
        double taken = unit.cold() == null ? 0 : requireNonNull(at.cold()).shareAbove(divide, dtMin);
        Code code = unit.hot() == null
                ? Code.HEATER_BELOW_PINCH
                : unit.cold() == null ? Code.COOLER_ABOVE_PINCH : Code.CROSS_PINCH;
        return new Leak(
                code,
                divide,
                unit,
                unit.served(),
                unit.duty() * (given - taken),
                state.allowance(unit.hot()) + state.allowance(unit.cold()));
    }

    /** The heat above the divide that the stream as a whole exchanges, against what its units do. */
    private static Leak inMixing(NetworkState state, StreamWalk walk, Divide divide) {
        ProcessStream stream = walk.stream();
        double dtMin = state.problem().table().dtMin();
        NetworkReport.StreamResult result = walk.result();
        double heat = 0;
        if (!result.splits().isEmpty() && !stream.isothermal()) {
            double whole = walk.exchanged()
                    * divide.shareAbove(stream.supply() + stream.shift(dtMin), result.outlet() + stream.shift(dtMin));
            double inUnits = walk.passages().values().stream()
                    .mapToDouble(passage -> passage.cp()
                            * Math.abs(passage.inlet() - passage.outlet())
                            * passage.shareAbove(divide, dtMin))
                    .sum();
            heat = stream.kind() == ProcessStream.Kind.HOT ? whole - inUnits : inUnits - whole;
        }
        return new Leak(Code.CROSS_PINCH, divide, null, stream.name(), heat, state.allowance(stream.name()));
    }

    String place() {
        return unit == null ? "stream " + stream : "unit " + unit.name();
    }

    boolean isUtility() {
        return code != Code.CROSS_PINCH;
    }

    boolean mayBeRounding() {
        return heat <= allowance && (unit == null || heat <= SLIGHT * unit.duty());
    }

    Finding finding(NetworkProblem problem, String remark) {
        Finding finding = Finding.of(code, message(problem.heat(heat)) + remark);
        return unit == null
                ? finding.onStream(stream)
                : isUtility() ? finding.atUnit(unit.name()).onStream(stream) : finding.atUnit(unit.name());
    }

    private String message(String amount) {
        String pinch = divide.describe();
        if (unit == null) {
            return "The branches of %s mix from both sides of %s, which carries %s across it. Let them meet on one side."
                    .formatted(stream, pinch, amount);
        }
        if (unit.isExchanger()) {
            return "%s passes %s across %s. That much more heating is then needed above the pinch, and as much more cooling below."
                    .formatted(unit.name(), amount, pinch);
        }
        if (unit.hot() == null) {
            return divide.isPinch()
                    ? "%s gives %s %s below %s. The hot streams have heat to spare there, so all of it must be cooled away again."
                            .formatted(unit.name(), stream, amount, pinch)
                    : "%s gives %s %s, but this is a threshold problem that needs no heating: the hot streams can supply it all."
                            .formatted(unit.name(), stream, amount);
        }
        return divide.isPinch()
                ? "%s takes %s from %s above %s. The cold streams are short of heat there, so all of it must be bought again."
                        .formatted(unit.name(), amount, stream, pinch)
                : "%s takes %s from %s, but this is a threshold problem that needs no cooling: the cold streams can take it all."
                        .formatted(unit.name(), amount, stream);
    }
}
