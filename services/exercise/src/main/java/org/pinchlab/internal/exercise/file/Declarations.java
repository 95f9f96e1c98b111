package org.pinchlab.internal.exercise.file;

import java.util.Optional;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** The fields that givens, steps and parts share: {@code kind} and {@code unit}. */
final class Declarations {
    private enum Kind {
        TEMPERATURE,
        DIFFERENCE
    }

    /** Between these, kelvins could well be a large difference or a cryogenic temperature. */
    private static final double DOUBTFUL_FROM = 50;

    private static final double DOUBTFUL_TO = 250;

    private Declarations() {}

    /** The type that the node's {@code kind} states, else the one inferred. */
    static Type type(YamlNode node, Type inferred) {
        Optional<Kind> kind = node.optional("kind").map(field -> field.as(text -> EnumNames.parse(Kind.class, text)));
        boolean degrees = inferred.dimension().equals(Dimension.TEMPERATURE);
        if (kind.isPresent()) {
            if (!degrees) {
                throw node.error("kind applies only to degrees, and this is "
                        + inferred.measure().describe());
            }
            return Type.of(kind.get() == Kind.TEMPERATURE ? Measure.TEMPERATURE : Measure.TEMPERATURE_DIFFERENCE);
        }
        if (degrees && inferred.temperatures() != 0 && inferred.temperatures() != 1) {
            throw node.error(
                    "is neither a temperature nor a difference, as when two temperatures are added. Write differences in K, or state its kind");
        }
        return new Type(inferred.dimension(), inferred.temperatures() > 0 ? 1 : 0);
    }

    /** A caution, if the variable's kind was inferred from a number that leaves room for doubt. */
    static Optional<String> doubt(YamlNode node, double number, Variable variable) {
        Unit unit = variable.unit();
        double kelvin = number * unit.factor();
        boolean doubtful = unit.dimension().equals(Dimension.TEMPERATURE)
                && unit.offset() == 0
                && kelvin > DOUBTFUL_FROM
                && kelvin < DOUBTFUL_TO;
        return doubtful && node.optional("kind").isEmpty()
                ? Optional.of(node.place() + ": is taken as "
                        + variable.measure().describe() + ". State its kind: temperature or difference")
                : Optional.empty();
    }

    /** The node's {@code unit}, which must suit the measure; else {@code otherwise}. */
    static Unit unit(YamlNode node, Measure measure, Unit otherwise) {
        return node.optional("unit")
                .map(field -> field.check(() -> {
                    Unit unit = Unit.of(brief(field));
                    if (!unit.dimension().equals(measure.dimension())) {
                        throw field.error("%s measures %s, but the value is %s"
                                .formatted(
                                        Words.quote(unit.symbol()),
                                        unit.dimension().describe(),
                                        measure.describe()));
                    }
                    return unit;
                }))
                .orElse(otherwise);
    }

    static String symbol(YamlNode node, String otherwise) {
        return node.optional("symbol")
                .map(field -> field.as(text -> brief(field)))
                .orElse(otherwise);
    }

    /** A symbol or a unit is written out wherever its value is, so a long one would swell the solution. */
    static String brief(YamlNode field) {
        if (field.textOrBlank().length() > TypedQuantity.MAX_LENGTH) {
            throw field.error("is longer than " + TypedQuantity.MAX_LENGTH + " characters");
        }
        return field.textOrBlank();
    }

    static TypedQuantity quantity(YamlNode node) {
        return node.as(text -> TypedQuantity.read(text, NumberFormat.UNKNOWN));
    }
}
