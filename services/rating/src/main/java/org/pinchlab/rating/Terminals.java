package org.pinchlab.rating;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;

/** The four temperatures of an exchanger, in °C. */
public record Terminals(double hotInlet, double hotOutlet, double coldInlet, double coldOutlet) {
    public Terminals {
        Checks.temperature("hotInlet", hotInlet);
        Checks.temperature("hotOutlet", hotOutlet);
        Checks.temperature("coldInlet", coldInlet);
        Checks.temperature("coldOutlet", coldOutlet);
        if (hotOutlet > hotInlet) {
            throw new InvalidInputException("hotOutlet", "is above the hot inlet, but a hot stream is cooled");
        }
        if (coldOutlet < coldInlet) {
            throw new InvalidInputException("coldOutlet", "is below the cold inlet, but a cold stream is heated");
        }
    }
}
