package org.pinchlab.internal.network;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.StreamTable;

/**
 * What a network is made for, and what it is judged by.
 *
 * @param u for a unit that has none of its own and whose streams lack film coefficients, in kW/(m² K)
 * @param tolerance the most, in K, that is put down to the rounding of duties and fractions
 * @param heatUnit what messages call the unit of heat
 */
public record NetworkProblem(
        StreamTable table,
        List<Utility> utilities,
        @Nullable Double u,
        @Nullable CostLaw cost,
        double tolerance,
        String heatUnit) {

    public static final int MAX_STREAMS = 500;
    public static final double DEFAULT_TOLERANCE = 0.05;

    public NetworkProblem {
        utilities = List.copyOf(utilities);
        Checks.count("streams", table.streams().size(), MAX_STREAMS, " for a network");
        if (u != null) {
            Checks.positive("u", u);
        }
        Checks.temperatureDifference("tolerance", tolerance);
        Utility.checkNames(utilities, table);
    }

    public static NetworkProblem of(StreamTable table, double tolerance) {
        return new NetworkProblem(table, List.of(), null, null, tolerance, "kW");
    }

    public Optional<Utility> utility(@Nullable String name) {
        return utilities.stream().filter(utility -> utility.name().equals(name)).findFirst();
    }

    /** An amount of heat, for a message. */
    public String heat(double amount) {
        return Figures.grouped(amount, 5) + " " + heatUnit;
    }
}
