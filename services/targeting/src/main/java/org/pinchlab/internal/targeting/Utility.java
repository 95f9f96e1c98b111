package org.pinchlab.internal.targeting;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/**
 * Steam, cooling water or the like. Each heater or cooler takes as much as it needs, from supply to target.
 *
 * @param pricePerKwYear in any one currency
 */
public record Utility(
        String name,
        ProcessStream.Kind kind,
        double supply,
        double target,
        @Nullable Double dtContribution,
        @Nullable Double h,
        @Nullable Double pricePerKwYear) {

    public Utility {
        // A utility's temperatures and coefficients obey the rules of any stream.
        var unused = new ProcessStream(name, kind, supply, target, 1, dtContribution, h);
        if (pricePerKwYear != null) {
            // Steam that is raised earns money, so a price may be negative.
            Checks.notNegative("pricePerKwYear", Math.abs(pricePerKwYear));
        }
    }

    /** The utility as a stream, for its temperatures and coefficients. Its duty means nothing. */
    public ProcessStream asStream() {
        return carrying(1);
    }

    ProcessStream carrying(double load) {
        return new ProcessStream(name, kind, supply, target, load, dtContribution, h);
    }

    public static void checkNames(List<Utility> utilities, StreamTable table) {
        Set<String> names =
                table.streams().stream().map(ProcessStream::name).collect(Collectors.toCollection(HashSet::new));
        for (int i = 0; i < utilities.size(); i++) {
            if (!names.add(utilities.get(i).name())) {
                throw new InvalidInputException(
                        "utilities[" + i + "].name",
                        Words.quote(utilities.get(i).name()) + " already names a stream or a utility");
            }
        }
    }
}
