package org.pinchlab.internal.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/**
 * The streams that reach one side of a pinch, largest CP first, and the rules that their matches must keep.
 *
 * @param arriving those that flow into the pinch, which no utility may serve here: hot above it and cold below
 * @param leaving their possible partners
 */
public record PinchSide(Divide pinch, boolean above, List<ProcessStream> arriving, List<ProcessStream> leaving) {

    private static final double SAME_CP = 1e-9;

    /** The sides of the pinches that bound a region. */
    public static List<PinchSide> of(Region region) {
        return Stream.of(true, false)
                .filter(above -> (above ? region.lower() : region.upper()).isPinch())
                .map(above -> new PinchSide(
                        above ? region.lower() : region.upper(),
                        above,
                        reaching(region, above, above ? Kind.HOT : Kind.COLD),
                        reaching(region, above, above ? Kind.COLD : Kind.HOT)))
                .toList();
    }

    private static List<ProcessStream> reaching(Region region, boolean above, Kind kind) {
        return region.portions().stream()
                .filter(portion -> portion.stream().kind() == kind
                        && (above
                                ? portion.lower() == region.lower().shifted()
                                : portion.upper() == region.upper().shifted()))
                .map(Region.Portion::stream)
                .sorted(Comparator.comparingDouble(ProcessStream::cp).reversed())
                .toList();
    }

    /** A partner that condenses or boils stays at the pinch, and can serve any number of streams in turn. */
    private boolean isUnconstrained() {
        return arriving.isEmpty() || leaving.isEmpty() || leaving.get(0).isothermal();
    }

    public boolean breaksCountRule() {
        return !isUnconstrained() && arriving.size() > leaving.size();
    }

    /** The stream to split first, if the streams cannot be paired as they are. */
    public Optional<ProcessStream> toSplit() {
        if (isUnconstrained()) {
            return Optional.empty();
        }
        if (breaksCountRule()) {
            return Optional.of(leaving.get(0));
        }
        return IntStream.range(0, arriving.size())
                .filter(i -> arriving.get(i).cp() > leaving.get(i).cp() * (1 + SAME_CP))
                .boxed()
                .findFirst()
                .map(i -> leaving.get(0).cp()
                                >= arriving.get(0).cp() + arriving.get(i).cp()
                        ? leaving.get(0)
                        : arriving.get(i));
    }

    public String where() {
        return (above ? "above " : "below ") + pinch.describe();
    }

    public String arrivingKind() {
        return above ? "hot" : "cold";
    }

    public String leavingKind() {
        return above ? "cold" : "hot";
    }
}
