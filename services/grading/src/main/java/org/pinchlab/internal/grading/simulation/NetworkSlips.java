package org.pinchlab.internal.grading.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.targeting.ProcessStream;

/** Networks that are one slip away from a sound one. Marking says which mistake each shows. */
record NetworkSlips(Network sound) {
    Stream<Network> all() {
        Stream<Network> ofUnits = sound.units().stream()
                .filter(NetworkUnit::isExchanger)
                .flatMap(unit -> Stream.of(
                                Stream.of(sound.without(Set.of(unit.name())), onUtilities(unit)),
                                rematched(unit, ProcessStream.Kind.HOT),
                                rematched(unit, ProcessStream.Kind.COLD))
                        .flatMap(each -> each));
        return Stream.concat(ofUnits, sound.paths().keySet().stream().flatMap(this::reordered));
    }

    private Stream<Network> reordered(String stream) {
        return IntStream.range(1, sound.path(stream).size())
                .mapToObj(at -> changed(sound, stream, path -> Collections.swap(path, at - 1, at)));
    }

    private Network onUtilities(NetworkUnit unit) {
        return served(
                served(sound.without(Set.of(unit.name())), unit, ProcessStream.Kind.HOT),
                unit,
                ProcessStream.Kind.COLD);
    }

    /** One side moves to another stream, in place of part of that stream's utility. A utility serves the stream that it left. */
    private Stream<Network> rematched(NetworkUnit unit, ProcessStream.Kind side) {
        boolean hot = side == ProcessStream.Kind.HOT;
        return sound.units().stream()
                .filter(utility -> !utility.isExchanger()
                        && utility.stream(side) != null
                        && !utility.served().equals(unit.stream(side))
                        && utility.duty() > unit.duty())
                .flatMap(utility -> Stream.of(true, false).map(first -> {
                    NetworkUnit moved = new NetworkUnit(
                            unit.name(),
                            hot ? utility.served() : unit.hot(),
                            hot ? unit.cold() : utility.served(),
                            unit.duty());
                    Map<String, List<PathElement>> paths = new LinkedHashMap<>(sound.paths());
                    paths.computeIfPresent(
                            requireNonNull(unit.stream(side)),
                            (name, path) -> PathElement.without(path, Set.of(unit.name())));
                    Network network = new Network(
                            sound.units().stream()
                                    .map(each -> each.equals(unit)
                                            ? moved
                                            : each.equals(utility) ? each.withDuty(each.duty() - unit.duty()) : each)
                                    .toList(),
                            paths);
                    return served(
                            changed(
                                    network,
                                    utility.served(),
                                    path -> path.add(first ? 0 : path.size() - 1, new PathElement.Visit(unit.name()))),
                            unit,
                            side);
                }));
    }

    private static Network served(Network network, NetworkUnit unit, ProcessStream.Kind side) {
        boolean hot = side == ProcessStream.Kind.HOT;
        NetworkUnit utility = new NetworkUnit(
                unit.name() + (hot ? " cooler" : " heater"),
                hot ? unit.hot() : null,
                hot ? null : unit.cold(),
                unit.duty());
        return changed(
                new Network(
                        Stream.concat(network.units().stream(), Stream.of(utility))
                                .toList(),
                        network.paths()),
                utility.served(),
                path -> path.add(new PathElement.Visit(utility.name())));
    }

    private static Network changed(Network network, String stream, Consumer<List<PathElement>> change) {
        List<PathElement> path = new ArrayList<>(network.path(stream));
        change.accept(path);
        Map<String, List<PathElement>> paths = new LinkedHashMap<>(network.paths());
        paths.put(stream, path);
        return new Network(network.units(), paths);
    }
}
