package org.pinchlab.internal.targeting;

import java.util.List;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/**
 * The fewest units, one fewer than the streams and utilities. Where some streams balance among themselves, fewer can do.
 *
 * @param overall for the problem as a whole
 * @param regions the same count on each side of each pinch, hottest first
 */
public record UnitTarget(int overall, int atMaximumRecovery, List<Count> regions) {
    public record Count(int streams, int utilities) {}

    /** With one utility of each kind that is needed. */
    public static UnitTarget of(StreamTable table, Targets targets) {
        List<Count> regions = Region.of(table, targets).stream()
                .map(region -> new Count(region.portions().size(), region.utility() == null ? 0 : 1))
                .toList();
        int apart = regions.stream()
                .mapToInt(region -> region.streams + region.utilities - 1)
                .sum();
        int utilities = (targets.hotUtility() > 0 ? 1 : 0) + (targets.coldUtility() > 0 ? 1 : 0);
        return new UnitTarget(Math.min(apart, table.streams().size() + utilities - 1), apart, regions);
    }
}
