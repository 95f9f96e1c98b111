package org.pinchlab.internal.network.design;

import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;

/** A design by vertical heat transfer alone, with no search. */
final class VerticalDesign {

    private VerticalDesign() {}

    static Network of(StreamTable table) {
        Assembly assembly = new Assembly(table);
        for (Region region : Region.of(table, Targeting.target(table))) {
            RegionSearch.Plan plan = new RegionSearch.Plan(null, null, PinchDesign.start(region), 0, 0, 0);
            while (!plan.rest().isDone()) {
                plan = plan.then(VerticalStage.of(plan.rest()));
                if (plan.length() > 4 * table.streams().size()) {
                    throw new IllegalStateException("More stages than the curves have corners: " + table);
                }
            }
            assembly.add(region, plan);
        }
        return assembly.network();
    }
}
