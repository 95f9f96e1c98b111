package org.pinchlab.internal.targeting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/**
 * What an area target needs.
 *
 * @param u in kW/(m² K). A stream or utility with no film coefficient takes twice this
 */
public record AreaProblem(
        StreamTable table,
        List<Utility> utilities,
        @Nullable Double u) {
    public AreaProblem {
        utilities = new UtilityLevels(table, utilities).utilities();
        if (u != null) {
            Checks.positive("u", u);
        }
    }

    public AreaProblem at(double dtMin) {
        return new AreaProblem(new StreamTable(dtMin, table.streams()), utilities, u);
    }

    double film(ProcessStream stream) {
        if (stream.h() != null) {
            return stream.h();
        }
        if (u == null) {
            throw new InvalidInputException(
                    "u", "is missing, and " + Words.quote(stream.name()) + " has no film coefficient h");
        }
        return 2 * u;
    }
}
