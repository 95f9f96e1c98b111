package org.pinchlab.internal.gateway.request;

import java.util.List;
import org.pinchlab.internal.files.RequestJson;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.CostCurve;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.CostProblem;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TemperatureSearch;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.internal.targeting.UtilityLevels;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** Reads the requests for the targets beyond energy: units, utility levels, area and cost. */
public final class TargetRequests {
    private static final int MAX_UTILITIES = 20;

    private TargetRequests() {}

    public static Outline.Of outline(JsonFields request) {
        return new Outline.Of(EngineRequests.streamTable(request));
    }

    public static UtilityLevels levels(JsonFields request) {
        return new UtilityLevels(EngineRequests.streamTable(request), utilities(request));
    }

    public static AreaProblem area(JsonFields request) {
        return area(request, EngineRequests.streamTable(request));
    }

    /** The table's own ΔTmin plays no part, so it may be left out. */
    public static CostCurve.Range costCurve(JsonFields request) {
        request.expecting("streams", "cost", "from", "to");
        return new CostCurve.Range(
                new CostProblem(
                        area(request, new StreamTable(0, RequestJson.streams(request))), cost(request.object("cost"))),
                request.number("from"),
                request.number("to"));
    }

    public static TemperatureSearch temperature(JsonFields request) {
        request.expecting("stream", "end", "utility", "heat");
        return new TemperatureSearch(
                EngineRequests.streamTable(request),
                request.text("stream", NetworkReader.MAX_NAME),
                request.choice("end", TemperatureSearch.End.class),
                request.choice("utility", ProcessStream.Kind.class),
                request.number("heat"));
    }

    private static AreaProblem area(JsonFields request, StreamTable table) {
        return new AreaProblem(table, utilities(request), request.numberOrNull("u"));
    }

    static List<Utility> utilities(JsonFields request) {
        return request.expecting("utilities").has("utilities")
                ? request.objects("utilities", MAX_UTILITIES).stream()
                        .map(TargetRequests::utility)
                        .toList()
                : List.of();
    }

    private static Utility utility(JsonFields fields) {
        fields.expecting("name", "kind", "supply", "target", "dtContribution", "h", "pricePerKwYear");
        String name = fields.text("name", NetworkReader.MAX_NAME);
        ProcessStream.Kind kind = fields.choice("kind", ProcessStream.Kind.class);
        double supply = fields.number("supply");
        double target = fields.numberOr("target", supply);
        Double contribution = fields.numberOrNull("dtContribution");
        Double h = fields.numberOrNull("h");
        Double price = fields.numberOrNull("pricePerKwYear");
        return fields.build(() -> new Utility(name, kind, supply, target, contribution, h, price));
    }

    static CostLaw cost(JsonFields fields) {
        double fixed =
                fields.expecting("fixed", "areaCoefficient", "areaExponent").number("fixed");
        double coefficient = fields.number("areaCoefficient");
        double exponent = fields.number("areaExponent");
        return fields.build(() -> new CostLaw(fixed, coefficient, exponent));
    }
}
