package org.pinchlab.internal.gateway.request;

import java.util.Objects;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the requests to check, simulate and design a network. */
public final class NetworkRequests {

    private static final int MAX_UNIT_SYMBOL = 20;

    private NetworkRequests() {}

    public static Proposal toCheck(JsonFields request) {
        return new Proposal(
                problem(request),
                NetworkReader.withDuties(request.expecting("network").object("network")));
    }

    public static Proposal toSimulate(JsonFields request) {
        return new Proposal(
                problem(request),
                NetworkReader.withSizes(request.expecting("network").object("network")));
    }

    public static DesignBrief toDesign(JsonFields request) {
        return new DesignBrief(
                problem(request),
                request.expecting("maxUnits").has("maxUnits")
                        ? (int) request.wholeNumber("maxUnits", 1, NetworkReader.MAX_UNITS)
                        : null);
    }

    private static NetworkProblem problem(JsonFields request) {
        request.expecting("utilities", "u", "cost", "tolerance", "heatUnit");
        return new NetworkProblem(
                EngineRequests.streamTable(request),
                TargetRequests.utilities(request),
                request.numberOrNull("u"),
                request.has("cost") ? TargetRequests.cost(request.object("cost")) : null,
                request.numberOr("tolerance", NetworkProblem.DEFAULT_TOLERANCE),
                Objects.requireNonNullElse(request.textOrNull("heatUnit", MAX_UNIT_SYMBOL), "kW"));
    }
}
