package org.pinchlab.internal.network;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Checks that a network's units, paths and streams fit together. Each error names the unit or stream at fault. */
public final class Wiring {

    private final NetworkProblem problem;
    private final Map<String, ProcessStream> streams = new LinkedHashMap<>();
    private final Map<String, NetworkUnit> units = new LinkedHashMap<>();

    private Wiring(NetworkProblem problem) {
        this.problem = problem;
        problem.table().streams().forEach(stream -> streams.put(stream.name(), stream));
    }

    /** The same network, in which a unit that names a utility as one of its sides has become a heater or a cooler. */
    public static Network checked(NetworkProblem problem, Network network) {
        Wiring wiring = new Wiring(problem);
        for (int i = 0; i < network.units().size(); i++) {
            try {
                wiring.add(network.units().get(i));
            } catch (InvalidInputException e) {
                throw e.under("units[" + i + "]");
            }
        }
        network.paths().forEach(wiring::checkPath);
        wiring.checkPlaced(network);
        return new Network(List.copyOf(wiring.units.values()), network.paths());
    }

    private void add(NetworkUnit given) {
        String name = Words.quote(given.name());
        NetworkUnit unit = withUtilityApart(given);
        if (units.put(unit.name(), unit) != null) {
            throw new InvalidInputException("name", name + " names two units");
        }
        if (unit.hot() == null && unit.cold() == null) {
            throw new InvalidInputException(
                    "", name + " serves no process stream. A heater needs cold, a cooler hot, and an exchanger both");
        }
        for (Kind side : Kind.values()) {
            String stream = unit.stream(side);
            if (stream != null
                    && stream(stream, EnumNames.of(side), name + " names").kind() != side) {
                throw new InvalidInputException(
                        EnumNames.of(side),
                        "%s has %s on its %s side, but that is not a %3$s stream"
                                .formatted(name, Words.quote(stream), EnumNames.of(side)));
            }
        }
        if (unit.utility() != null) {
            checkUtility(unit, unit.utility());
        }
    }

    private NetworkUnit withUtilityApart(NetworkUnit unit) {
        if (problem.utility(unit.hot()).isPresent()) {
            return new NetworkUnit(unit.name(), null, unit.cold(), unit.duty(), unit.hot(), unit.equipment());
        }
        return problem.utility(unit.cold()).isPresent()
                ? new NetworkUnit(unit.name(), unit.hot(), null, unit.duty(), unit.cold(), unit.equipment())
                : unit;
    }

    private void checkUtility(NetworkUnit unit, String utility) {
        if (unit.isExchanger()) {
            throw new InvalidInputException(
                    "utility", Words.quote(unit.name()) + " joins two process streams, so it takes no utility");
        }
        Kind kind = unit.hot() == null ? Kind.HOT : Kind.COLD;
        List<String> fitting = problem.utilities().stream()
                .filter(each -> each.kind() == kind)
                .map(Utility::name)
                .toList();
        if (!fitting.contains(utility)) {
            throw new InvalidInputException(
                    "utility",
                    "%s runs on %s, which is not a %s utility. %s"
                            .formatted(
                                    Words.quote(unit.name()),
                                    Words.quote(utility),
                                    EnumNames.of(kind),
                                    Words.suggest(utility, fitting))
                            .strip());
        }
    }

    private ProcessStream stream(String name, String field, String context) {
        ProcessStream stream = streams.get(name);
        if (stream == null) {
            throw new InvalidInputException(
                    field,
                    "%s the unknown stream %s. %s"
                            .formatted(context, Words.quote(name), Words.suggest(name, streams.keySet()))
                            .strip());
        }
        return stream;
    }

    private void checkPath(String name, List<PathElement> path) {
        Kind kind = stream(name, "paths", "there is a path for").kind();
        Set<String> met = new HashSet<>();
        PathElement.units(path).forEach(visited -> {
            NetworkUnit unit = units.get(visited);
            String fault = null;
            if (unit == null) {
                fault = ", but no unit has that name. " + Words.suggest(visited, units.keySet());
            } else if (!name.equals(unit.stream(kind))) {
                fault = ", but does not have it as its " + EnumNames.of(kind) + " stream";
            } else if (!met.add(visited)) {
                fault = " twice";
            }
            if (fault != null) {
                throw new InvalidInputException(
                        "paths." + name,
                        (Words.quote(visited) + " is on the path of " + Words.quote(name) + fault).strip());
            }
        });
    }

    private void checkPlaced(Network network) {
        for (ProcessStream stream : streams.values()) {
            Set<String> met = PathElement.units(network.path(stream.name())).collect(Collectors.toSet());
            for (NetworkUnit unit : units.values()) {
                if (stream.name().equals(unit.stream(stream.kind())) && !met.contains(unit.name())) {
                    throw new InvalidInputException(
                            "paths." + stream.name(),
                            "%s serves %s, but is not on its path"
                                    .formatted(Words.quote(unit.name()), Words.quote(stream.name())));
                }
            }
        }
    }
}
