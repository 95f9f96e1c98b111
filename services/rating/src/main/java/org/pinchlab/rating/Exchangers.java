package org.pinchlab.rating;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.EnumNames;

/** Rating and sizing, both from Q = UA·F·LMTD. */
public final class Exchangers {
    private Exchangers() {}

    /** The outlets of a given exchanger, by Newton iteration on its two energy balances. */
    public static Rating rate(Exchanger exchanger) {
        return new NewtonRating(exchanger).solve();
    }

    /** The area for a given service. */
    public static Sizing size(Service service) {
        double lmtd = Lmtd.of(service.arrangement(), service.terminals());
        double f = fFactor(service.arrangement(), service.shells(), service.terminals());
        double ua = service.duty() / (f * lmtd);
        return new Sizing(lmtd, f, ua, ua / service.u());
    }

    /** The share of the LMTD that the arrangement keeps as its mean temperature difference. */
    public static double fFactor(Arrangement arrangement, int shells, Terminals t) {
        arrangement.checkShells(shells);
        double lmtd = Lmtd.of(arrangement, t);
        double hotChange = t.hotInlet() - t.hotOutlet();
        double coldChange = t.coldOutlet() - t.coldInlet();
        if (hotChange == 0
                || coldChange == 0
                || arrangement == Arrangement.COUNTERFLOW
                || arrangement == Arrangement.PARALLEL) {
            return 1;
        }
        double larger = Math.max(hotChange, coldChange);
        FlowPattern pattern =
                FlowPattern.of(arrangement, shells, hotChange >= coldChange, Math.min(hotChange, coldChange) / larger);
        double closeness = pattern.closeness(larger / (t.hotInlet() - t.coldInlet()));
        double ntu = closeness < 1 ? Math.exp(pattern.logNtu(Logs.logit(closeness))) : Double.POSITIVE_INFINITY;
        if (!(ntu <= Exchanger.MAX_NTU)) {
            throw new InvalidInputException(
                    "",
                    "temperature cross: no %s exchanger of any size reaches these outlets. Use %s"
                            .formatted(
                                    EnumNames.of(arrangement),
                                    arrangement == Arrangement.SHELL_AND_TUBE
                                            ? "more shells in series"
                                            : "counterflow"));
        }
        return Math.min(1, larger / (ntu * lmtd));
    }
}
