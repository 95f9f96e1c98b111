package org.pinchlab.internal.rating;

import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.EngineVerticle;

/** Serves the rating engine on the bus. */
public final class RatingVerticle extends EngineVerticle {
    public RatingVerticle(Bus bus) {
        super(bus, RatingEngine.ALL);
    }
}
