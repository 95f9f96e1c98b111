package org.pinchlab.internal.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** A utility that a file lists beside its streams. */
public record ListedUtility(
        String name,
        Kind kind,
        double supply,
        double target,
        @Nullable Double dtContribution,
        @Nullable Double h) {
    public ListedUtility {
        // A utility's temperatures and coefficients obey the rules of any stream.
        var unused = new ProcessStream(name, kind, supply, target, 1, dtContribution, h);
    }

    /** One for each way in which it can serve: a steam main can be drawn from or raised, and then runs backwards. */
    public static List<ListedUtility> serving(
            List<Kind> kinds,
            String name,
            double supply,
            double target,
            @Nullable Double dtContribution,
            @Nullable Double h) {
        double high = Math.max(supply, target);
        double low = Math.min(supply, target);
        if (kinds.isEmpty() && supply == target) {
            throw new InvalidInputException("kind", "is needed when supply equals target: hot or cold");
        }
        return (kinds.isEmpty() ? List.of(supply > target ? Kind.HOT : Kind.COLD) : kinds)
                .stream()
                        .map(kind -> new ListedUtility(
                                kinds.size() > 1 ? name + " (" + EnumNames.of(kind) + ")" : name,
                                kind,
                                kind == Kind.HOT ? high : low,
                                kind == Kind.HOT ? low : high,
                                dtContribution,
                                h))
                        .toList();
    }
}
