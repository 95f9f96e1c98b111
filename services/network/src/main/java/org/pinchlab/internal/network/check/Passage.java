package org.pinchlab.internal.network.check;

import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;

/**
 * A stream's way through one side of a unit.
 *
 * @param cp that of the branch
 * @param inletDoubt how far rounded duties and fractions upstream can have moved the inlet, in K
 */
record Passage(ProcessStream stream, double inlet, double outlet, double cp, double inletDoubt, double outletDoubt) {

    static Passage of(Utility utility) {
        return new Passage(utility.asStream(), utility.supply(), utility.target(), Double.NaN, 0, 0);
    }

    double shareAbove(Divide divide, double dtMin) {
        return divide.shareAbove(inlet + stream.shift(dtMin), outlet + stream.shift(dtMin));
    }
}
