package org.pinchlab.internal.targeting;

import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.EngineVerticle;

/** Serves the targeting engine on the bus. */
public final class TargetingVerticle extends EngineVerticle {
    public TargetingVerticle(Bus bus) {
        super(bus, TargetingEngine.ALL);
    }
}
