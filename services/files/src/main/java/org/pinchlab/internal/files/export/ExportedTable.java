package org.pinchlab.internal.files.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Words;

/** A table to save. A text cell stays text, whatever it looks like. */
public record ExportedTable(Format format, String name, List<String> columns, List<List<Cell>> rows) {
    private static final int MAX_ROWS = 100_000;
    /** What a spreadsheet's cell can hold. */
    private static final int MAX_TEXT = 32_767;

    public enum Format {
        CSV,
        XLSX
    }

    /** Reads the request of {@code POST /exports/table}. */
    public static ExportedTable of(JsonFields request) {
        request.expecting("format", "name", "columns", "rows");
        List<String> columns = new ArrayList<>();
        for (JsonNode column : list(request.unchecked("columns"), "columns", Sheet.MAX_COLUMNS)) {
            columns.add(text(column, "columns[" + columns.size() + "]", "text"));
        }
        if (columns.isEmpty()) {
            throw request.error("columns", "needs at least one heading");
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (JsonNode row : list(request.unchecked("rows"), "rows", MAX_ROWS)) {
            String path = "rows[" + rows.size() + "]";
            List<Cell> cells = new ArrayList<>();
            for (JsonNode cell : list(row, path, columns.size())) {
                cells.add(cell(cell, path + "[" + cells.size() + "]"));
            }
            rows.add(cells);
        }
        return new ExportedTable(request.choice("format", Format.class), request.text("name", 200), columns, rows);
    }

    public SavedFile save() {
        return switch (format) {
            case CSV -> SavedFile.csv(name, CsvExport.write(this));
            case XLSX -> SavedFile.xlsx(name, XlsxExport.write(this));
        };
    }

    private static JsonNode list(JsonNode node, String path, int limit) {
        if (!node.isArray()) {
            throw new InvalidInputException(path, "must be a list");
        }
        Checks.count(path, node.size(), limit);
        return node;
    }

    private static Cell cell(JsonNode node, String path) {
        if (!node.isNumber()) {
            return new Cell.Text(node.isNull() ? "" : text(node, path, "a number, text or null"));
        }
        if (!Double.isFinite(node.doubleValue())) {
            throw new InvalidInputException(path, "is too large");
        }
        return new Cell.Numeric(node.doubleValue(), "");
    }

    private static String text(JsonNode node, String path, String wanted) {
        if (!node.isTextual()) {
            throw new InvalidInputException(path, "must be " + wanted + ", but is " + Words.quote(node.toString()));
        }
        if (node.textValue().length() > MAX_TEXT) {
            throw new InvalidInputException(path, "is longer than " + MAX_TEXT + " characters");
        }
        return node.textValue();
    }
}
