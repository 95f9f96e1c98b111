package org.pinchlab.internal.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TextCursor;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** Reads the rows of a table or the points of a curve, from JSON or from cells pasted as text. */
public final class Rows {
    private static final int MAX_ROWS = 400;
    private static final Pattern BLANK = Pattern.compile("[\\s\\h]*+[-–—−]?[\\s\\h]*+");

    private Rows() {}

    /** Text that holds JSON is read as JSON. */
    public static JsonNode structure(@Nullable JsonNode answer) {
        if (answer == null) {
            return NullNode.getInstance();
        }
        String text = answer.isTextual() ? answer.textValue().strip() : "";
        try {
            return text.startsWith("{") || text.startsWith("[") ? JsonFields.parse(text.getBytes(UTF_8)) : answer;
        } catch (InvalidInputException e) {
            throw new InvalidInputException("", "it " + e.reason());
        }
    }

    /** Each row has one cell for each column. A row may be a list, or an object by the columns' names. */
    public static List<List<JsonNode>> of(JsonNode rows, List<String> columns) {
        if (rows.isNull() || rows.isMissingNode()) {
            return List.of();
        }
        if (!rows.isTextual() && !rows.isArray()) {
            throw new InvalidInputException("", "it must be a list of rows");
        }
        List<JsonNode> all = rows.isArray()
                ? rows.valueStream().toList()
                : rows.textValue()
                        .stripTrailing()
                        .lines()
                        .<JsonNode>map(TextNode::valueOf)
                        .toList();
        if (all.size() > MAX_ROWS) {
            throw new InvalidInputException("", "it has more than " + MAX_ROWS + " rows");
        }
        return IntStream.range(0, all.size())
                .mapToObj(i -> cells(all.get(i), i, columns))
                .toList();
    }

    /** As {@link #of}, where the rows may also stand under {@code rows}. */
    public static List<List<JsonNode>> ofTable(@Nullable JsonNode answer, List<String> columns) {
        JsonNode table = structure(answer);
        return of(table.has("rows") ? table.get("rows") : table, columns);
    }

    private static List<JsonNode> cells(JsonNode row, int index, List<String> columns) {
        if (row.isObject()) {
            row.properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(name -> !columns.contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InvalidInputException(
                                place(index), Words.quote(name) + " is not a column. " + Words.suggest(name, columns));
                    });
            return columns.stream()
                    .map(name -> row.has(name) ? row.get(name) : NullNode.getInstance())
                    .toList();
        }
        List<JsonNode> cells = new ArrayList<>(columns.size());
        if (row.isArray()) {
            row.forEach(cells::add);
        } else if (row.isTextual()) {
            Stream.of(row.textValue().split("[\t;]", -1)).map(TextNode::valueOf).forEach(cells::add);
        } else {
            cells.add(row);
        }
        while (cells.size() > columns.size() && isBlank(cells.get(cells.size() - 1))) {
            cells.remove(cells.size() - 1);
        }
        if (cells.size() > columns.size()) {
            throw new InvalidInputException(
                    place(index), "has %d cells, but there are %d columns".formatted(cells.size(), columns.size()));
        }
        cells.addAll(Collections.nCopies(columns.size() - cells.size(), NullNode.getInstance()));
        return cells;
    }

    /** A cell's reading, or an error that names it. A lone dash marks a cell as empty. */
    static Reading read(JsonNode cell, int row, String heading, Measure measure, Unit unit, NumberFormat format) {
        Reading reading = isBlank(cell) ? new Reading.Blank() : Reading.of(measure, unit, cell, format);
        if (reading instanceof Reading.Unreadable unreadable) {
            throw new InvalidInputException(place(row) + ", " + heading, unreadable.reason());
        }
        return reading;
    }

    /** As {@link #read}, in the engines' units and with none of the words that go with a reading. Not a number for an empty cell. */
    public static double number(JsonNode cell, int row, String heading, Measure measure, NumberFormat format) {
        Unit unit = measure.usualUnit();
        if (cell.isNumber() || (cell.isTextual() && TextCursor.endsInDigit(cell.textValue()))) {
            try {
                return measure.fromSi(Reading.typed(cell, format).toSi(measure, unit), unit);
            } catch (InvalidInputException e) {
                throw new InvalidInputException(place(row) + ", " + heading, e.reason());
            }
        }
        return read(cell, row, heading, measure, unit, format) instanceof Reading.Value value
                ? measure.fromSi(value.si(), unit)
                : Double.NaN;
    }

    private static String place(int row) {
        return "row " + (row + 1);
    }

    static boolean isBlank(JsonNode cell) {
        return cell.isNull()
                || (cell.isTextual() && BLANK.matcher(cell.textValue()).matches());
    }

    public static Grade.PartGrade unreadable(String what, InvalidInputException cause) {
        return Grade.PartGrade.invalid("This " + what + " cannot be read: "
                + requireNonNull(cause.getMessage()).replaceFirst("([^.?])$", "$1."));
    }
}
