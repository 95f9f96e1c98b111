package org.pinchlab.internal.exergy;

import org.hipparchus.analysis.solvers.BrentSolver;

/** A stream's temperature against the share of its heat that it has exchanged. For water it is not quite straight. */
final class HeatingCurve {
    private static final double KELVIN_TOLERANCE = 1e-10;

    private final ExergyStream stream;
    private final double atInlet;
    private final double change;

    HeatingCurve(ExergyStream stream) {
        this.stream = stream;
        this.atInlet = stream.level(stream.inlet());
        this.change = stream.level(stream.outlet()) - atInlet;
    }

    double shareAt(double temperature) {
        return (stream.level(temperature) - atInlet) / change;
    }

    double temperatureAt(double share) {
        double straight =
                share >= 1 ? stream.outlet() : stream.inlet() + Math.max(0, share) * (stream.outlet() - stream.inlet());
        if (share <= 0 || share >= 1 || stream.fluid() == ExergyStream.Fluid.CONSTANT_CP) {
            return straight;
        }
        return new BrentSolver(KELVIN_TOLERANCE)
                .solve(
                        200,
                        temperature -> shareAt(temperature) - share,
                        Math.min(stream.inlet(), stream.outlet()),
                        Math.max(stream.inlet(), stream.outlet()));
    }
}
