package org.pinchlab.internal.network.design;

import java.util.List;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;

/** The pinch design method: divide the problem at its pinches, and design each region outwards from there. */
public final class PinchDesign {

    public static final int MAX_STREAMS = 200;

    /** Matches weighed for one design, shared among its regions. */
    private static final long BUDGET = 800_000;

    /** Heat this small beside a region's load is rounding error. */
    private static final double NOISE = 2e-12;

    /** How exact the temperatures of a design must be, in K. */
    private static final double PRECISION = 1e-4;

    private PinchDesign() {}

    /** A network at maximum energy recovery. */
    public static Design atMaximumRecovery(NetworkProblem problem) {
        StreamTable table = problem.table();
        Checks.count("streams", table.streams().size(), MAX_STREAMS, " for a design");
        List<Region> regions = Region.of(table, Targeting.target(table));
        long pairs = regions.stream().mapToLong(PinchDesign::weight).sum();
        Assembly assembly = new Assembly(table);
        for (Region region : regions) {
            assembly.add(
                    region, RegionSearch.best(start(region), region.minimumUnits(), BUDGET * weight(region) / pairs));
        }
        Network network = EvenMixing.of(table, assembly.network());
        if (!NetworkChecker.check(NetworkProblem.of(table, PRECISION), network).maximumRecovery()) {

            throw new InvalidInputException(
                    "streams",
                    "their loads or CPs differ too much in size for a design that balances. Leave out the smallest");
        }
        return new Design(
                network,
                regions.stream().mapToInt(Region::minimumUnits).sum(),
                new Explanation(problem, network).of(regions, assembly.placed()));
    }

    private static long weight(Region region) {
        return (long) region.portions().size() * region.portions().size();
    }

    static RemainingProblem start(Region region) {
        boolean mirrored =
                region.utility() == null ? !region.lower().isPinch() : region.utility() == ProcessStream.Kind.COLD;
        List<Region.Portion> portions = region.portions();
        return new RemainingProblem(
                IntStream.range(0, portions.size())
                        .mapToObj(i -> Piece.of(i, portions.get(i), mirrored))
                        .toList(),
                NOISE * portions.stream().mapToDouble(Region.Portion::load).sum());
    }
}
