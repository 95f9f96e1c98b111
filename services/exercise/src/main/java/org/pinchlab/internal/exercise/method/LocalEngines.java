package org.pinchlab.internal.exercise.method;

import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Sizing;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/** The engines called directly, for work with no server. */
public final class LocalEngines implements Engines {
    @Override
    public Targets target(StreamTable table) {
        return Targeting.target(table);
    }

    @Override
    public Rating rate(Exchanger exchanger) {
        return Exchangers.rate(exchanger);
    }

    @Override
    public Sizing size(Service service) {
        return Exchangers.size(service);
    }
}
