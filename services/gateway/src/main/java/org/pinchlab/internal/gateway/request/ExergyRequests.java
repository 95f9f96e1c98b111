package org.pinchlab.internal.gateway.request;

import java.util.List;
import org.pinchlab.internal.exergy.ExergyBalance;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.ExergyUnit;
import org.pinchlab.internal.exergy.NetworkExergy;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Reads the requests for water properties, exergy and property fits. */
public final class ExergyRequests {
    private ExergyRequests() {}

    public static Saturation.At saturation(JsonFields request) {
        return new Saturation.At(request.expecting("temperature").number("temperature"));
    }

    public static ExergyStream.In stream(JsonFields request) {
        double inlet = request.expecting("ambient", "kind", "inlet", "outlet").number("inlet");
        double outlet = request.numberOr("outlet", inlet);
        Kind kind = request.has("kind") || inlet == outlet
                ? request.choice("kind", Kind.class)
                : inlet > outlet ? Kind.HOT : Kind.COLD;
        return new ExergyStream.In(stream(request, kind), request.number("ambient"));
    }

    public static ExergyBalance.Of balance(JsonFields request) {
        return new ExergyBalance.Of(
                request.expecting("ambient", "units").number("ambient"),
                request.objects("units", NetworkReader.MAX_UNITS).stream()
                        .map(ExergyRequests::unit)
                        .toList());
    }

    public static NetworkExergy network(JsonFields request) {
        return new NetworkExergy(
                NetworkRequests.toCheck(request), request.expecting("ambient").number("ambient"));
    }

    public static RecoveryStudy study(JsonFields request) {
        request.expecting("ambient", "hot", "cold", "heating", "cooling", "minApproach", "u", "areaCharge");
        return new RecoveryStudy(
                request.number("ambient"),
                stream(request.object("hot"), Kind.HOT),
                stream(request.object("cold"), Kind.COLD),
                stream(request.object("heating"), Kind.HOT),
                stream(request.object("cooling"), Kind.COLD),
                request.numberOr("minApproach", 0),
                request.numberOrNull("u"),
                request.numberOr("areaCharge", 0));
    }

    public static FitProblem fit(JsonFields request) {
        request.expecting("points", "property", "degree", "limit");
        boolean water = request.has("property");
        if (water == request.has("points")) {
            throw request.error("points", "give either points, or a property of water with “from” and “to”");
        }
        return new FitProblem(
                water
                        ? List.of()
                        : request.objects("points", FitProblem.MAX_POINTS).stream()
                                .map(ExergyRequests::sample)
                                .toList(),
                water
                        ? new FitProblem.Tabulated(
                                request.choice("property", WaterProperty.class),
                                request.number("from"),
                                request.number("to"))
                        : null,
                (int) request.wholeNumber("degree", 0, FitProblem.MAX_DEGREE),
                request.numberOr("limit", FitProblem.DEFAULT_LIMIT));
    }

    private static FitProblem.Sample sample(JsonFields fields) {
        double x = fields.number("x");
        double y = fields.number("y");
        return fields.build(() -> new FitProblem.Sample(x, y));
    }

    private static ExergyUnit unit(JsonFields fields) {
        String name = fields.expecting("name", "hot", "cold").text("name", NetworkReader.MAX_NAME);
        ExergyStream hot = stream(fields.object("hot"), Kind.HOT);
        ExergyStream cold = stream(fields.object("cold"), Kind.COLD);
        return fields.build(() -> new ExergyUnit(name, hot, cold));
    }

    private static ExergyStream stream(JsonFields fields, Kind kind) {
        fields.expecting("fluid", "inlet", "outlet", "flow", "cp", "duty");
        ExergyStream.Fluid fluid =
                fields.has("fluid") ? fields.choice("fluid", ExergyStream.Fluid.class) : ExergyStream.Fluid.CONSTANT_CP;
        boolean water = fluid == ExergyStream.Fluid.WATER;
        if (fields.has(water ? "cp" : "flow")) {
            throw water
                    ? fields.error("cp", "does not apply to water. Give its flow")
                    : fields.error("flow", "needs “fluid”: “water”. Any other stream takes a cp");
        }
        Double rate = fields.numberOrNull(water ? "flow" : "cp");
        Double duty = fields.numberOrNull("duty");
        if (rate != null && duty != null) {
            throw fields.error("duty", "must be left out where a flow or a cp is given");
        }
        double inlet = fields.number("inlet");
        double outlet = fields.numberOr("outlet", inlet);
        return fields.build(() -> new ExergyStream(kind, fluid, inlet, outlet, rate, duty));
    }
}
