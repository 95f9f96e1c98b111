package org.pinchlab.rating;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;

/** The logarithmic mean temperature difference, (ΔT₁ − ΔT₂) / ln(ΔT₁ / ΔT₂), in K. */
public final class Lmtd {
    private Lmtd() {}

    /** For two positive end differences. Accurate to rounding however close they are. */
    public static double of(double oneEnd, double otherEnd) {
        double smaller = Math.min(oneEnd, otherEnd);
        if (!(smaller > 0)) {
            throw new InvalidInputException(
                    "",
                    "temperature cross: the hot stream must be hotter than the cold at both ends, but the differences are %s and %s K"
                            .formatted(Figures.of(oneEnd), Figures.of(otherEnd)));
        }
        double gap = Math.abs(oneEnd - otherEnd);
        return gap == 0 ? smaller : gap / Math.log1p(gap / smaller);
    }

    /** Parallel flow pairs the two inlets. Every other arrangement pairs its ends as counterflow does. */
    public static double of(Arrangement arrangement, Terminals t) {
        return arrangement == Arrangement.PARALLEL
                ? of(t.hotInlet() - t.coldInlet(), t.hotOutlet() - t.coldOutlet())
                : of(t.hotInlet() - t.coldOutlet(), t.hotOutlet() - t.coldInlet());
    }
}
