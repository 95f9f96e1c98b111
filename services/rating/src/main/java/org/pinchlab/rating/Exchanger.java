package org.pinchlab.rating;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;

/**
 * An exchanger to rate.
 *
 * @param shells the shells in series; 1 for any arrangement but shell-and-tube
 * @param ua in kW/K, over all shells
 * @param guess where the iteration starts. It changes the steps, never the result
 */
public record Exchanger(
        Arrangement arrangement,
        int shells,
        Side hot,
        Side cold,
        double ua,
        @Nullable Guess guess) {
    static final double MAX_NTU = 1e6;

    /** Outlet temperatures in °C. They need not be possible ones. */
    public record Guess(double hotOutlet, double coldOutlet) {
        public Guess {
            if (Double.isNaN(hotOutlet) || Double.isNaN(coldOutlet)) {
                throw new InvalidInputException("guess", "is not a number");
            }
        }
    }

    public Exchanger {
        arrangement.checkShells(shells);
        Checks.notNegative("ua", ua);
        if (hot.inlet() < cold.inlet()) {
            throw new InvalidInputException(
                    "hot.inlet",
                    "temperature cross: the hot stream enters at %s °C, below the cold stream's %s °C"
                            .formatted(Figures.of(hot.inlet()), Figures.of(cold.inlet())));
        }
        if (ua / Math.min(hot.cp(), cold.cp()) > MAX_NTU) {
            throw new InvalidInputException(
                    "ua", "is over a million times the smaller cp. Check that both are in kW/K");
        }
    }

    public Exchanger(Arrangement arrangement, Side hot, Side cold, double ua) {
        this(arrangement, 1, hot, cold, ua, null);
    }
}
