package org.pinchlab.internal.rating;

import java.util.List;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Sizing;

/** What the rating engine works out. */
public final class RatingEngine {
    public static final String NAME = "rating";

    public static final Calculation<Exchanger, Rating> RATING =
            new Calculation<>(NAME, "rating", Exchanger.class, Rating.class, Exchangers::rate);
    public static final Calculation<Service, Sizing> SIZING =
            new Calculation<>(NAME, "sizing", Service.class, Sizing.class, Exchangers::size);
    public static final Calculation<RatingSweep, RatingSweep.Points> SWEEP =
            new Calculation<>(NAME, "sweep", RatingSweep.class, RatingSweep.Points.class, RatingSweep::solve);
    public static final Calculation<Mixer, Mixer.Mixed> MIXING =
            new Calculation<>(NAME, "mixing", Mixer.class, Mixer.Mixed.class, Mixer::mix);
    public static final Calculation<PhaseChanger, PhaseChanger.Sized> PHASE_CHANGE =
            new Calculation<>(NAME, "phase-change", PhaseChanger.class, PhaseChanger.Sized.class, PhaseChanger::size);
    public static final Calculation<UtilityDuty, UtilityDuty.Flow> UTILITY_FLOW =
            new Calculation<>(NAME, "utility-flow", UtilityDuty.class, UtilityDuty.Flow.class, UtilityDuty::flow);
    public static final Calculation<Throttle, Throttle.Outlet> THROTTLING =
            new Calculation<>(NAME, "throttling", Throttle.class, Throttle.Outlet.class, Throttle::outlet);

    static final List<Calculation<?, ?>> ALL =
            List.of(RATING, SIZING, SWEEP, MIXING, PHASE_CHANGE, UTILITY_FLOW, THROTTLING);

    private RatingEngine() {}
}
