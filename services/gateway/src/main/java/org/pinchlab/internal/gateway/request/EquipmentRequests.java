package org.pinchlab.internal.gateway.request;

import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.rating.Mixer;
import org.pinchlab.internal.rating.PhaseChanger;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.rating.RatingSweep;
import org.pinchlab.internal.rating.Throttle;
import org.pinchlab.internal.rating.UtilityDuty;

/** Reads the requests for sweeps, mixers, evaporators and condensers, utility flows and valves. */
public final class EquipmentRequests {
    private static final int MAX_FEEDS = 100;

    private EquipmentRequests() {}

    public static RatingSweep sweep(JsonFields request) {
        request.expecting("vary", "values");
        return new RatingSweep(
                EngineRequests.exchanger(request),
                request.choice("vary", RatingSweep.Input.class),
                request.numbers("values", RatingSweep.MAX_VALUES));
    }

    public static Mixer mixer(JsonFields request) {
        PureFluid fluid = fluid(request.expecting("fluid", "feeds").object("fluid"));
        return new Mixer(
                fluid,
                request.objects("feeds", MAX_FEEDS).stream()
                        .map(feed -> {
                            double flow = feed.expecting("flow").number("flow");
                            PureFluid.State state = state(feed, fluid);
                            return feed.build(() -> new Mixer.Feed(flow, state));
                        })
                        .toList());
    }

    public static PhaseChanger phaseChanger(JsonFields request) {
        PureFluid fluid = fluid(request.expecting("fluid", "flow", "inlet", "outlet", "otherInlet", "otherOutlet", "u")
                .object("fluid"));
        return new PhaseChanger(
                fluid,
                request.number("flow"),
                state(request.object("inlet"), fluid),
                state(request.object("outlet"), fluid),
                request.number("otherInlet"),
                request.number("otherOutlet"),
                request.number("u"));
    }

    public static UtilityDuty utilityDuty(JsonFields request) {
        request.expecting("duty", "heatCapacity", "inlet", "outlet", "latentHeat");
        boolean sensible = request.has("heatCapacity") || request.has("inlet") || request.has("outlet");
        return new UtilityDuty(
                request.number("duty"),
                sensible ? request.number("heatCapacity") : 0,
                sensible ? request.number("inlet") : 0,
                sensible ? request.number("outlet") : 0,
                request.numberOr("latentHeat", 0));
    }

    public static Throttle throttle(JsonFields request) {
        request.expecting("inlet", "inletPressure", "outletPressure", "gasConstant");
        return new Throttle(
                request.number("inlet"),
                request.number("inletPressure"),
                request.number("outletPressure"),
                request.numberOrNull("gasConstant"));
    }

    private static PureFluid fluid(JsonFields fields) {
        fields.expecting("boilingPoint", "latentHeat", "liquidHeatCapacity", "gasHeatCapacity");
        double boilingPoint = fields.number("boilingPoint");
        double latentHeat = fields.number("latentHeat");
        Double liquid = fields.numberOrNull("liquidHeatCapacity");
        Double gas = fields.numberOrNull("gasHeatCapacity");
        return fields.build(() -> new PureFluid(boilingPoint, latentHeat, liquid, gas));
    }

    /** A temperature alone says which phase it is, except at the boiling point. */
    private static PureFluid.State state(JsonFields fields, PureFluid fluid) {
        double temperature =
                fields.expecting("temperature", "liquidFraction").numberOr("temperature", fluid.boilingPoint());
        double liquid = temperature == fluid.boilingPoint()
                ? fields.number("liquidFraction")
                : fields.numberOr("liquidFraction", temperature < fluid.boilingPoint() ? 1 : 0);
        return fields.build(() -> new PureFluid.State(temperature, liquid));
    }
}
