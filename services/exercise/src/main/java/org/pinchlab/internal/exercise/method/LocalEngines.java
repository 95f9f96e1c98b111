package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.quantities.Calculation;

/** The engines called directly, for work with no server. */
public final class LocalEngines implements Engines {
    @Override
    public <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input) {
        return calculation.solve(input);
    }
}
