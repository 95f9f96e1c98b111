package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinchlab.internal.quantities.Figures;

class CalculationRoutesTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String PLANT = """
            'dtMin': 10, 'u': 0.5, 'streams': [{'name': 'H', 'supply': 150, 'target': 50, 'cp': 10}, {'name': 'C', 'supply': 40, 'target': 160, 'cp': 10}],
            'utilities': [{'name': 'steam', 'kind': 'hot', 'supply': 200, 'pricePerKwYear': 100}, {'name': 'water', 'kind': 'cold', 'supply': 10, 'target': 20, 'pricePerKwYear': 10}]
            """;
    private static final String AMMONIA =
            "'fluid': {'boilingPoint': 3, 'latentHeat': 1247, 'liquidHeatCapacity': 4.61, 'gasHeatCapacity': 2}";

    record Case(String route, String body, String pointer, String expected) {
        Client.Reply send(String fields) {
            return SERVER.student.post(route, "{" + fields.replace('\'', '"') + "}");
        }

        @Override
        public String toString() {
            return route;
        }
    }

    static List<Case> cases() {
        return List.of(
                new Case("/targeting/outline", PLANT, "/thresholdDtMin", "10"),
                new Case("/targeting/utilities", PLANT, "/levels/0/load", "200"),
                new Case("/targeting/area", PLANT, "/area", "208.1"),
                new Case(
                        "/targeting/cost",
                        PLANT + ", 'from': 10, 'to': 30, 'cost': {'fixed': 1, 'areaCoefficient': 1, 'areaExponent': 1}",
                        "/optimum/totalCost",
                        "20210"),
                new Case(
                        "/targeting/temperature",
                        PLANT + ", 'stream': 'C', 'end': 'target', 'utility': 'hot', 'heat': 50",
                        "/temperature",
                        "145"),
                new Case(
                        "/rating/sweep",
                        "'arrangement': 'counterflow', 'hot': {'inlet': 70, 'cp': 3.6}, 'cold': {'inlet': 20, 'cp': 7.5}, 'ua': 13.5, 'vary': 'cold-cp', 'values': [3.75, 6]",
                        "/points/1/rating/duty",
                        "161.5"),
                new Case(
                        "/mixing",
                        AMMONIA + ", 'feeds': [{'flow': 5, 'temperature': 100}, {'flow': 2, 'temperature': -50}]",
                        "/liquidFraction",
                        "0.2306"),
                new Case(
                        "/phase-change",
                        AMMONIA
                                + ", 'flow': 7, 'inlet': {'liquidFraction': 0.230572}, 'outlet': {'liquidFraction': 0}, 'otherInlet': 60, 'otherOutlet': 30, 'u': 0.6",
                        "/area",
                        "83.55"),
                new Case(
                        "/utility-flow",
                        "'duty': 2012.7, 'heatCapacity': 4.18, 'inlet': 60, 'outlet': 30",
                        "/flow",
                        "16.05"),
                new Case(
                        "/throttling",
                        "'inlet': 3, 'inletPressure': 500, 'outletPressure': 100, 'gasConstant': 0.488",
                        "/temperature",
                        "3"),
                new Case("/water/saturation", "'temperature': 100", "/pressure", "101.4"),
                new Case("/exergy/stream", "'ambient': 25, 'inlet': 25, 'outlet': -75, 'cp': 2", "/exergy", "43.63"),
                new Case(
                        "/exergy/units",
                        "'ambient': 30, 'units': [{'name': 'E', 'hot': {'fluid': 'water', 'inlet': 180, 'outlet': 76.89, 'flow': 1000}, 'cold': {'fluid': 'water', 'inlet': 60, 'outlet': 129.69}}]",
                        "/totalLoss",
                        "30350"),
                new Case(
                        "/networks/exergy",
                        PLANT
                                + ", 'ambient': 25, 'network': {'units': [{'name': 'E', 'hot': 'H', 'cold': 'C', 'duty': 1000}, {'name': 'HU', 'cold': 'C', 'duty': 200}], 'paths': {'H': ['E'], 'C': ['E', 'HU']}}",
                        "/totalLoss",
                        "37.33"),
                new Case(
                        "/exergy/study",
                        "'ambient': 30, 'hot': {'inlet': 180, 'outlet': 40, 'cp': 4}, 'cold': {'fluid': 'water', 'inlet': 60, 'outlet': 200, 'flow': 1.5}, 'heating': {'inlet': 220}, 'cooling': {'inlet': 30, 'outlet': 40}, 'minApproach': 12, 'u': 1, 'areaCharge': 0",
                        "/least/hotOutlet",
                        "72"),
                new Case(
                        "/fits",
                        "'points': [{'x': 0, 'y': 1}, {'x': 1, 'y': 2}, {'x': 2, 'y': 5}], 'degree': 1, 'limit': 0.1",
                        "/coefficients/1",
                        "2"),
                new Case("/fits", "'property': 'hfg', 'from': 10, 'to': 100, 'degree': 1", "/validRange/to", "100"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachRouteGivesItsResultToThoseSignedIn(Case c) {
        assertThat(Figures.of(c.send(c.body).ok().requiredAt(c.pointer).asDouble(), 4))
                .isEqualTo(c.expected);
        SERVER.stranger.post(c.route, "{}").assertProblem(401, "");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anyNumberInAnyPlaceGivesFiniteResultsOrAReason(Case c) {
        Pattern.compile("(?<=: |\\[)-?[0-9.]+").matcher(c.body).results().forEach(number -> {
            for (String value : List.of("0", "-273.15", "1e-18", "373.946", "99999", "1e18", "null", "'x'")) {
                String body = c.body.substring(0, number.start()) + value + c.body.substring(number.end());
                Client.Reply reply = c.send(body);
                assertThat(reply.status()).as(body).isIn(200, 422);
                assertThat(reply.text()).as(body).doesNotContain("NaN", "Infinity");
            }
        });
    }
}
