package org.pinchlab.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.PathElement.Branch;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.rating.Arrangement;

/** Reads a network from JSON. Whether it fits its streams is for {@link Wiring} to say. */
public final class NetworkReader {

    public static final int MAX_UNITS = 2000;
    public static final int MAX_NAME = 200;
    private static final int MAX_NESTING = 12;
    private static final int MAX_SHELLS = 100;
    private static final double LEAST_FRACTION = 1e-12;

    /** Fractions that are rounded to two decimals can miss 1 by this much for each branch after the first. */
    private static final double ROUNDED_FRACTION = 0.00501;

    private static final double MOST_ROUNDED = 0.02;

    private NetworkReader() {}

    /** A network in which every unit has its duty. */
    public static Network withDuties(JsonFields network) {
        return read(network, true);
    }

    /** A network for a simulation, where a unit's size can stand for its duty. */
    public static Network withSizes(JsonFields network) {
        return read(network, false);
    }

    private static Network read(JsonFields network, boolean needsDuty) {
        List<NetworkUnit> units = network.expecting("units", "paths").objects("units", MAX_UNITS).stream()
                .map(unit -> unit(unit, needsDuty))
                .toList();
        JsonFields streams = network.object("paths");
        Map<String, List<PathElement>> paths = new LinkedHashMap<>();
        streams.entries().forEach(entry -> paths.put(entry.getKey(), path(streams, entry.getKey(), entry.getKey(), 0)));
        return new Network(units, paths);
    }

    private static NetworkUnit unit(JsonFields fields, boolean needsDuty) {
        fields.expecting(
                "name", "hot", "cold", "duty", "utility", "arrangement", "shells", "u", "ua", "area", "fouling");
        String name = fields.text("name", MAX_NAME);
        if (name.isBlank()) {
            throw fields.error("name", "is empty");
        }
        try {
            boolean hasDuty = needsDuty || fields.has("duty");
            double duty = hasDuty ? fields.number("duty") : 0;
            String hot = fields.textOrNull("hot", MAX_NAME);
            String cold = fields.textOrNull("cold", MAX_NAME);
            String utility = fields.textOrNull("utility", MAX_NAME);
            Equipment equipment = equipment(fields);
            return fields.build(() -> {
                if (hasDuty) {
                    Checks.positive("duty", duty);
                }
                return new NetworkUnit(
                        name, hot, cold, duty, utility, equipment.equals(Equipment.UNKNOWN) ? null : equipment);
            });
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.field(), e.reason() + " (unit " + Words.quote(name) + ")");
        }
    }

    private static Equipment equipment(JsonFields fields) {
        Arrangement arrangement =
                fields.has("arrangement") ? fields.choice("arrangement", Arrangement.class) : Arrangement.COUNTERFLOW;
        int shells = fields.has("shells") ? (int) fields.wholeNumber("shells", 1, MAX_SHELLS) : 1;
        Double u = fields.numberOrNull("u");
        Double ua = fields.numberOrNull("ua");
        Double area = fields.numberOrNull("area");
        double fouling = fields.numberOr("fouling", 0);
        return fields.build(() -> new Equipment(arrangement, shells, u, ua, area, fouling));
    }

    private static List<PathElement> path(JsonFields owner, String field, String stream, int depth) {
        return owner.list(field, MAX_UNITS, element -> split(element, stream, depth + 1), PathElement.Visit::new);
    }

    private static PathElement split(JsonFields element, String stream, int depth) {
        if (depth > MAX_NESTING) {
            throw element.error("split", "lies more than " + MAX_NESTING + " splits deep");
        }
        List<Branch> branches = element.expecting("split").objects("split", MAX_UNITS).stream()
                .map(branch -> new Branch(
                        branch.expecting("fraction", "path").number("fraction"), path(branch, "path", stream, depth)))
                .toList();
        return element.build(() -> checked(branches, stream));
    }

    /** A split whose fractions add up but for rounding, which is scaled away. */
    public static PathElement checked(List<Branch> branches, String stream) {
        double sum = branches.stream().mapToDouble(Branch::fraction).sum();
        for (Branch branch : branches) {
            if (!(branch.fraction() >= LEAST_FRACTION)) {
                throw new InvalidInputException(
                        "split",
                        "a branch of %s has the fraction %s, but each must carry some of the flow"
                                .formatted(Words.quote(stream), Figures.of(branch.fraction())));
            }
        }
        if (Math.abs(sum - 1) > Math.min(MOST_ROUNDED, ROUNDED_FRACTION * Math.max(1, branches.size() - 1))) {
            throw new InvalidInputException(
                    "split",
                    "the fractions in a split of %s add up to %s, and they must add up to 1"
                            .formatted(Words.quote(stream), Figures.of(sum)));
        }
        return PathElement.Split.sharing(branches);
    }
}
