package org.pinchlab.internal.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;

/** A variant's givens by name, read back from the line that {@code Presenter.numbers} wrote. */
public record StatedNumbers(Map<String, String> byName) {
    /** A sweep has givens of its own for each row, named PART.ROW.GIVEN. */
    static final Pattern OF_SWEEP = Pattern.compile("([^.]+)\\.([0-9]+)\\..*");

    /** The line has eleven figures. */
    private static final double SAME = 1e-9;

    public static StatedNumbers of(String line) {
        Map<String, String> byName = new LinkedHashMap<>();
        // Analytics reads a whole class's lines at once, and splitting by a pattern took most of that time.
        for (int start = 0, end; start < line.length(); start = end + 2) {
            end = line.indexOf("; ", start);
            end = end < 0 ? line.length() : end;
            int equals = line.indexOf(" = ", start);
            if (equals >= 0 && equals + 3 <= end) {
                byName.put(line.substring(start, equals), line.substring(equals + 3, end));
            }
        }
        return new StatedNumbers(Collections.unmodifiableMap(byName));
    }

    /** In SI. Empty if there is no such given, or if it measures something else. */
    public Optional<Double> value(String name, Measure measure) {
        return Optional.ofNullable(byName.get(name)).flatMap(text -> si(text, measure));
    }

    public static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.abs(one);
    }

    /** Whether they pose one problem, although two versions may order, name and write their givens differently, or add some. */
    public boolean poseTheSameAs(StatedNumbers other) {
        return isWithin(other) || other.isWithin(this);
    }

    private boolean isWithin(StatedNumbers other) {
        List<String> renamed = new ArrayList<>(other.byName.keySet());
        renamed.removeAll(byName.keySet());
        return byName.entrySet().stream()
                .filter(given -> !OF_SWEEP.matcher(given.getKey()).matches())
                .allMatch(given -> (other.byName.containsKey(given.getKey()) ? List.of(given.getKey()) : renamed)
                        .stream().anyMatch(name -> other.has(name, given.getValue())));
    }

    /** The line does not say which degrees are differences, so either reading will do. */
    private boolean has(String name, String text) {
        if (text.equals(byName.get(name))) {
            return true;
        }
        return read(text).stream()
                .flatMap(quantity ->
                        Stream.of(Measure.of(quantity.unitOr(Unit.NONE).dimension()), Measure.TEMPERATURE))
                .anyMatch(measure -> value(name, measure)
                        .flatMap(own -> si(text, measure).filter(value -> same(own, value)))
                        .isPresent());
    }

    private static Optional<Double> si(String text, Measure measure) {
        return read(text)
                .filter(quantity -> quantity.unitOr(Unit.NONE).dimension().equals(measure.dimension()))
                .map(quantity -> measure.toSi(quantity.number(), quantity.unitOr(Unit.NONE)));
    }

    private static Optional<TypedQuantity> read(String text) {
        try {
            return Optional.of(TypedQuantity.read(text, NumberFormat.DECIMAL_POINT));
        } catch (InvalidInputException tooLong) {
            return Optional.empty();
        }
    }
}
