package org.pinchlab.internal.files.grid;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;

/** Reads the sheets of an xlsx workbook, within bounds. A formula gives the value that was saved with it. */
public final class XlsxSheets {
    private static final int MAX_SHEETS = 100;
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_CELLS = 2_000_000;
    private static final int MAX_CHARACTERS = 16 << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");
    /** As in {@code 0.0 "MW"}. A comma before the text would scale what is shown, so that form is left out. */
    private static final Pattern SUFFIX = Pattern.compile("(?:[#,0.]*[0#]|General)((?: |\\\\.|\"[^\"]*\"){1,20})");

    private final Deadline deadline;
    private int rowCount;
    private int cellCount;
    private long characters;

    private XlsxSheets(Deadline deadline) {
        this.deadline = deadline;
    }

    public static List<Sheet> read(byte[] bytes, Deadline deadline) {
        try {
            return new XlsxSheets(deadline).sheets(XlsxPackage.of(bytes));
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library answers a damaged part with whatever exception it runs into.
            throw new InvalidInputException(
                    "", "the workbook is damaged, or is not xlsx. Save it again as .xlsx or CSV");
        }
    }

    private List<Sheet> sheets(XlsxPackage parts) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(parts.zip().toByteArray()), new ReadingOptions(parts.styled(), true))) {
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : book.getSheets().toList()) {
                if (sheets.size() == MAX_SHEETS) {
                    throw XlsxPackage.tooLarge("has more than " + MAX_SHEETS + " sheets");
                }
                try (var rows = sheet.openStream()) {
                    sheets.add(new Sheet(
                            Accents.withoutPiles(sheet.getName()),
                            Sheet.Source.WORKBOOK,
                            rows.map(this::row)
                                    .filter(row -> !row.cells().isEmpty())
                                    .toList(),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            deadline));
                }
            }
            return sheets;
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row source) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < source.getCellCount(); i++) {
            Cell cell = source.hasCell(i) ? cell(source.getCell(i)) : Row.BLANK;
            if (cell instanceof Cell.Numeric || !cell.text().isEmpty()) {
                cells.addAll(Collections.nCopies(i - cells.size(), Row.BLANK));
                cells.add(cell);
            }
        }
        rowCount += cells.isEmpty() ? 0 : 1;
        cellCount += cells.size();
        if (rowCount > MAX_ROWS || cellCount > MAX_CELLS) {
            throw XlsxPackage.tooLarge("has more than " + MAX_ROWS + " rows or " + MAX_CELLS + " cells");
        }
        deadline.check();
        return new Row(source.getRowNum(), cells, source.isHidden());
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell source) {
        Object value = source.getValue();
        if (value instanceof BigDecimal number) {
            return number(number.doubleValue(), source.getDataFormatId(), source.getDataFormatString());
        }
        if (value == null && source.getType() == CellType.FORMULA && !savedAsText(source)) {
            return new Cell.Unusable(
                    "=…", "is a formula with no saved value. Open the workbook in a spreadsheet and save it");
        }
        String text = value == null ? requireNonNullElse(source.getRawValue(), "") : value.toString();
        // Many cells can share one long text.
        characters += text.length();
        if (characters > MAX_CHARACTERS) {
            throw XlsxPackage.tooLarge("holds more than " + (MAX_CHARACTERS >> 20) + " MiB of text");
        }
        return Cell.Text.trimmed(text);
    }

    /** A saved empty result, as of {@code IF(A1="","",…)}, looks like none at all, but such a formula spells it out. */
    private static boolean savedAsText(org.dhatim.fastexcel.reader.Cell source) {
        return source.getFormula() == null
                || (source.getRawValue() != null && source.getFormula().contains("\"\""));
    }

    private static Cell number(double value, @Nullable Integer formatId, @Nullable String pattern) {
        String format = pattern == null || pattern.length() > 100 ? "" : pattern;
        boolean builtInDate =
                formatId != null && ((formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47));
        if (builtInDate || DATE.matcher(LITERALS.matcher(format).replaceAll("")).find()) {
            return new Cell.Unusable(
                    Figures.of(value), "is a date. The spreadsheet may have taken a number such as 1.5 for one");
        }
        Matcher suffix = SUFFIX.matcher(format);
        return new Cell.Numeric(
                value,
                suffix.matches() ? suffix.group(1).replaceAll("[\\\\\"]", "").strip() : "",
                format.matches("0+") ? format.length() : 0);
    }
}
