package org.pinchlab.internal.exergy;

import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.EngineVerticle;

/** Serves the exergy engine on the bus. */
public final class ExergyVerticle extends EngineVerticle {
    public ExergyVerticle(Bus bus) {
        super(bus, ExergyEngine.ALL);
    }
}
