package org.pinchlab.internal.network.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Finding.Code;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.network.PinchSide;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;

/** The CP rule and the stream-count rule, as reasons why a network falls short of maximum recovery. */
final class PinchRules {

    private PinchRules() {}

    static List<Finding> of(NetworkState state, List<Region> regions) {
        List<PinchSide> sides = regions.stream()
                .flatMap(region -> PinchSide.of(region).stream())
                .toList();
        Stream<Finding> matches = state.units().stream()
                .filter(unit -> unit.unit().isExchanger()
                        && unit.violation(state.problem()).isPresent())
                .flatMap(unit -> sides.stream()
                        .flatMap(side -> cpRule(state.problem(), unit, side).stream())
                        .limit(1));
        return Stream.concat(matches, sides.stream().flatMap(side -> splits(state.network(), side)))
                .toList();
    }

    private static Optional<Finding> cpRule(NetworkProblem problem, UnitState state, PinchSide side) {
        Passage arriving = requireNonNull(side.above() ? state.hot() : state.cold());
        Passage leaving = requireNonNull(side.above() ? state.cold() : state.hot());
        boolean atPinch = isAt(problem, side, arriving, arriving.outlet(), arriving.outletDoubt())
                && isAt(problem, side, leaving, leaving.inlet(), leaving.inletDoubt());
        if (!atPinch || arriving.cp() <= leaving.cp() || arriving.stream().isothermal()) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        Code.CP_RULE,
                        "%s is a match just %s, where the %s side's CP must be at least the %s side's. Here %s has %s and %s has %s, so their temperatures close in away from the pinch."
                                .formatted(
                                        state.unit().name(),
                                        side.where(),
                                        side.leavingKind(),
                                        side.arrivingKind(),
                                        name(leaving),
                                        Figures.of(leaving.cp(), 4),
                                        name(arriving),
                                        Figures.of(arriving.cp(), 4)))
                .atUnit(state.unit().name()));
    }

    private static boolean isAt(
            NetworkProblem problem, PinchSide side, Passage passage, double temperature, double doubt) {
        return Math.abs(temperature
                        + passage.stream().shift(problem.table().dtMin())
                        - side.pinch().shifted())
                <= Math.min(doubt, problem.tolerance()) + Rounding.NOISE;
    }

    private static String name(Passage passage) {
        return (passage.cp() < passage.stream().cp() ? "the branch of " : "")
                + passage.stream().name();
    }

    /** A split anywhere on a stream counts, so that a network that is half drawn is not told what it already has. */
    private static Stream<Finding> splits(Network network, PinchSide side) {
        Optional<String> toSplit = side.toSplit().map(ProcessStream::name);
        if (toSplit.isEmpty()) {
            return Stream.empty();
        }
        String stream = toSplit.get();
        int partners = branches(network, side.leaving());
        if (side.breaksCountRule()) {
            return partners >= side.arriving().size()
                    ? Stream.empty()
                    : Stream.of(
                            Finding.of(
                                            Code.STREAM_COUNT_RULE,
                                            "Just %s, each of %s needs a %s partner of its own, and the %s streams and branches there number only %d."
                                                    .formatted(
                                                            side.where(),
                                                            Words.and(side.arriving().stream()
                                                                    .map(ProcessStream::name)
                                                                    .toList()),
                                                            side.leavingKind(),
                                                            side.leavingKind(),
                                                            partners))
                                    .onStream(stream),
                            Finding.of(
                                            Code.SPLIT_NEEDED,
                                            "Maximum recovery needs a %s stream split %s. Try %s."
                                                    .formatted(side.leavingKind(), side.where(), stream))
                                    .onStream(stream));
        }
        boolean anySplit = partners > side.leaving().size()
                || branches(network, side.arriving()) > side.arriving().size();
        return anySplit
                ? Stream.empty()
                : Stream.of(Finding.of(
                                Code.SPLIT_NEEDED,
                                "Just %s, no pairing gives every %s stream a %s partner with a CP at least its own, so maximum recovery needs a split. Try %s."
                                        .formatted(side.where(), side.arrivingKind(), side.leavingKind(), stream))
                        .onStream(stream));
    }

    private static int branches(Network network, List<ProcessStream> streams) {
        return streams.stream()
                .mapToInt(stream -> PathElement.width(network.path(stream.name())))
                .sum();
    }
}
