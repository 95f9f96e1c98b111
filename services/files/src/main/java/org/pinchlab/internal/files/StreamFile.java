package org.pinchlab.internal.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.targeting.ProcessStream;

/**
 * What a file holds, in °C, K and kW/(m² K).
 *
 * @param heatUnit the unit of the duties: kW, or kJ/kg for a table per kilogram
 * @param notes what was left out or assumed, for the user to check
 */
public record StreamFile(
        List<ProcessStream> streams,
        @Nullable Double dtMin,
        String heatUnit,
        List<ListedUtility> utilities,
        List<String> notes) {}
