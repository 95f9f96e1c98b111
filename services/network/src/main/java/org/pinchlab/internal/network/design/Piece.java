package org.pinchlab.internal.network.design;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;

/**
 * What is left to match of one stream, in shifted temperatures.
 *
 * <p>Every region is designed as if it lay above a pinch: its <em>givers</em> must be matched in full, and what its
 * <em>takers</em> still need is left to the utility. Below a pinch the temperatures change sign, which makes the cold
 * streams the givers.
 *
 * @param stream its place among the region's streams
 * @param whole what it was before the split that it is a branch of; null if it is no branch
 * @param bare whether it has met no unit since that split
 */
record Piece(
        int stream,
        boolean giver,
        double lower,
        double upper,
        double cp,
        double load,
        @Nullable Piece whole,
        boolean bare) {

    static Piece of(int stream, Region.Portion portion, boolean mirrored) {
        return new Piece(
                stream,
                (portion.stream().kind() == ProcessStream.Kind.HOT) != mirrored,
                mirrored ? -portion.upper() : portion.lower(),
                mirrored ? -portion.lower() : portion.upper(),
                portion.load() / (portion.upper() - portion.lower()),
                portion.load(),
                null,
                false);
    }

    boolean isothermal() {
        return Double.isInfinite(cp);
    }

    /** How many splits it lies inside. */
    int depth() {
        return whole == null ? 0 : 1 + whole.depth();
    }

    /** The temperature at which the stream enters a unit of this duty. */
    double entering(Cut cut, double duty) {
        if (cut == Cut.OUTLET) {
            return giver ? lower + duty / cp : upper - duty / cp;
        }
        return giver ? upper : lower;
    }

    Piece after(Cut cut, double duty, double branchCp) {
        double rest = load - duty;
        if (cut == Cut.BRANCH) {
            double span = rest / (cp - branchCp);
            return new Piece(
                    stream,
                    giver,
                    giver ? upper - span : lower,
                    giver ? upper : lower + span,
                    cp - branchCp,
                    rest,
                    bare ? whole : this,
                    true);
        }
        boolean fromBelow = giver == (cut == Cut.OUTLET);
        return new Piece(
                stream,
                giver,
                fromBelow ? Math.min(upper, lower + duty / cp) : lower,
                fromBelow ? upper : Math.max(lower, upper - duty / cp),
                cp,
                rest,
                whole,
                false);
    }

    /** The stream once this branch has mixed with the others again. */
    Piece mixed() {
        return requireNonNull(whole).after(Cut.INLET, whole.load - load, 0);
    }

    /** Its heat below a temperature. Latent heat exactly there counts only if {@code inclusive}. */
    double heatBelow(double temperature, boolean inclusive) {
        if (isothermal()) {
            return temperature > lower + (inclusive ? -Divide.SAME : Divide.SAME) ? load : 0;
        }
        return temperature <= lower ? 0 : temperature >= upper ? load : (temperature - lower) * cp;
    }

    /** Its part in the area between the composite curves, which is the driving force that is left to spend. */
    double drivingForce() {
        return (giver ? load : -load) * (lower + upper) / 2;
    }
}
