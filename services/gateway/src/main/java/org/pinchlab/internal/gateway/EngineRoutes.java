package org.pinchlab.internal.gateway;

import java.util.function.Function;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.gateway.request.EngineRequests;
import org.pinchlab.internal.gateway.request.EquipmentRequests;
import org.pinchlab.internal.gateway.request.ExergyRequests;
import org.pinchlab.internal.gateway.request.NetworkRequests;
import org.pinchlab.internal.gateway.request.TargetRequests;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.internal.targeting.TargetingEngine;

/** The calculations: each route reads a request and hands it to an engine. */
record EngineRoutes(Api api) {
    void mount() {
        route("/targeting", EngineRequests::streamTable, TargetingEngine.TARGETS);
        route("/targeting/outline", TargetRequests::outline, TargetingEngine.OUTLINE);
        route("/targeting/utilities", TargetRequests::levels, TargetingEngine.PLACEMENT);
        route("/targeting/area", TargetRequests::area, TargetingEngine.AREA);
        route("/targeting/cost", TargetRequests::costCurve, TargetingEngine.COST_CURVE);
        route("/targeting/temperature", TargetRequests::temperature, TargetingEngine.TEMPERATURE);

        route("/rating", EngineRequests::exchanger, RatingEngine.RATING);
        route("/rating/sweep", EquipmentRequests::sweep, RatingEngine.SWEEP);
        route("/sizing", EngineRequests::service, RatingEngine.SIZING);
        route("/mixing", EquipmentRequests::mixer, RatingEngine.MIXING);
        route("/phase-change", EquipmentRequests::phaseChanger, RatingEngine.PHASE_CHANGE);
        route("/utility-flow", EquipmentRequests::utilityDuty, RatingEngine.UTILITY_FLOW);
        route("/throttling", EquipmentRequests::throttle, RatingEngine.THROTTLING);

        route("/networks/check", NetworkRequests::toCheck, NetworkVerticle.CHECK);
        route("/networks/simulate", NetworkRequests::toSimulate, NetworkVerticle.SIMULATE);
        route("/networks/design", NetworkRequests::toDesign, NetworkVerticle.DESIGN);
        route("/networks/exergy", ExergyRequests::network, ExergyEngine.NETWORK);

        route("/water/saturation", ExergyRequests::saturation, ExergyEngine.SATURATION);
        route("/exergy/stream", ExergyRequests::stream, ExergyEngine.STREAM);
        route("/exergy/units", ExergyRequests::balance, ExergyEngine.BALANCE);
        route("/exergy/study", ExergyRequests::study, ExergyEngine.STUDY);
        route("/fits", ExergyRequests::fit, ExergyEngine.FIT);
    }

    private <Q extends Record> void route(String path, Function<JsonFields, Q> reader, Calculation<Q, ?> calculation) {
        route(path, reader, Address.of(calculation));
    }

    private <Q> void route(String path, Function<JsonFields, Q> reader, Address<Q, ?> address) {
        api.post(Api.Who.LAB, path).sends(address, (call, body) -> reader.apply(body));
    }
}
