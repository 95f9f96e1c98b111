package org.pinchlab.internal.exercise.file;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.exercise.network.Brief;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.exercise.network.Rubric;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;

/** Reads the {@code design} of a part that asks for a network. */
final class NetworkPartReader {

    private static final double DEFAULT_TOLERANCE = 2;
    private static final Measure COEFFICIENT = Measure.of(Dimension.TRANSFER_COEFFICIENT);

    private final List<StreamRow> streams;
    private final List<UtilityRow> utilities;
    private final Amounts shown;
    private final StepsReader steps;

    NetworkPartReader(List<StreamRow> streams, List<UtilityRow> utilities, GivensReader givens, StepsReader steps) {
        this.utilities = utilities;
        this.streams = streams;
        this.shown = new Amounts(givens::formula);
        this.steps = steps;
    }

    Brief brief(YamlNode node) {
        node.allowOnly("dtMin", "u", "utilities", "unitCost", "tolerance", "rubric", "solution");
        if (streams.isEmpty()) {
            throw node.error("needs a streams section");
        }
        if (streams.stream().anyMatch(row -> row.dtContribution() == null)) {
            node.required("dtMin");
        }
        return new Brief(
                streams,
                shown.optional(node, "dtMin", Measure.TEMPERATURE_DIFFERENCE),
                shown.optional(node, "u", COEFFICIENT),
                node.optional("utilities").isPresent() ? new UtilitiesReader(streams, shown).read(node) : utilities,
                node.optional("unitCost").map(this::unitCost).orElse(null),
                node.optional("tolerance").map(NetworkPartReader::tolerance).orElse(DEFAULT_TOLERANCE));
    }

    private Brief.UnitCost unitCost(YamlNode node) {
        node.allowOnly("fixed", "areaCoefficient", "areaExponent");
        Function<String, Amount> number = field -> shown.read(node.required(field), Measure.NUMBER);
        return new Brief.UnitCost(number.apply("fixed"), number.apply("areaCoefficient"), number.apply("areaExponent"));
    }

    private static double tolerance(YamlNode node) {
        return node.check(() -> {
            double kelvin = Declarations.quantity(node)
                    .toSi(Measure.TEMPERATURE_DIFFERENCE, Measure.TEMPERATURE_DIFFERENCE.usualUnit());
            Checks.temperatureDifference("", kelvin);
            return kelvin;
        });
    }

    Rubric rubric(YamlNode design, Brief brief) {
        if (design.optional("rubric").isEmpty()) {
            return Rubric.DEFAULT;
        }
        YamlNode node = design.required("rubric");
        node.allowOnly(EnumNames.all(Rubric.Aim.class).toArray(String[]::new));
        Rubric rubric = new Rubric(Arrays.stream(Rubric.Aim.values())
                .flatMap(aim -> node.optional(EnumNames.of(aim)).map(entry -> criterion(aim, entry, brief)).stream())
                .toList());
        if (rubric.criteria().isEmpty()) {
            throw node.error("gives no points for anything");
        }
        if (rubric.criterion(Rubric.Aim.COST).isPresent()) {
            requireCosts(node.required("cost"), brief);
        }
        return rubric;
    }

    private Rubric.Criterion criterion(Rubric.Aim aim, YamlNode node, Brief brief) {
        if (node.isText() || aim == Rubric.Aim.FEASIBLE) {
            return new Rubric.Criterion(aim, PartsReader.weight(node), null);
        }
        node.allowOnly("weight", "atMost");
        return new Rubric.Criterion(
                aim,
                node.optional("weight").map(PartsReader::weight).orElse(1.0),
                new Amounts(steps::formula)
                        .optional(
                                node, "atMost", aim == Rubric.Aim.UTILITY ? Measure.of(brief.heat()) : Measure.NUMBER));
    }

    /** Whatever network a student draws must have a cost, or it could not be marked. */
    private static void requireCosts(YamlNode node, Brief brief) {
        if (brief.unitCost() == null) {
            throw node.error("needs the design's unitCost");
        }
        if (brief.utilities().stream().map(UtilityRow::kind).distinct().count() < 2
                || brief.utilities().stream().anyMatch(row -> row.price() == null)) {
            throw node.error("needs a hot and a cold utility, and a pricePerKwYear for every utility");
        }
        if (brief.u() == null
                && (brief.streams().stream().anyMatch(row -> row.h() == null)
                        || brief.utilities().stream().anyMatch(row -> row.h() == null))) {
            throw node.error("needs the design's u, or h for every stream and utility");
        }
    }

    @Nullable
    Drawing solution(YamlNode design, Brief brief) {
        return design.optional("solution")
                .map(node -> DrawingReader.design(node, brief, steps))
                .orElse(null);
    }
}
