package org.pinchlab.internal.files.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A sheet of inputs and formulas. Rows count from 1 and columns are letters, as they do in a formula. */
final class FormulaSheet {
    /** What a formula gives where a quantity does not exist. */
    static final String NONE = "–";

    static final String HEAT = "#,##0.00";
    static final String FINE = "#,##0.0000";
    private static final String INPUT_FILL = "FFF6D9";
    private static final String HEADING_FILL = "EDEBE4";

    private final Worksheet sheet;
    private final Map<String, String> results = new HashMap<>();

    FormulaSheet(Worksheet sheet, int columns) {
        this.sheet = sheet;
        for (int column = 0; column < columns; column++) {
            sheet.width(column, column == 0 ? 28 : 16);
        }
    }

    /** What each formula comes to, by its cell's address. */
    Map<String, String> results() {
        return results;
    }

    /** Always text, whatever it looks like. */
    void text(char column, int row, String text) {
        sheet.value(row - 1, column - 'A', text);
    }

    void title(int row, String text) {
        text('A', row, text);
        sheet.style(row - 1, 0).bold().set();
    }

    void headings(int row, String... headings) {
        sheet.rowHeight(row - 1, 32);
        for (int column = 0; column < headings.length; column++) {
            sheet.value(row - 1, column, headings[column]);
            sheet.style(row - 1, column)
                    .bold()
                    .wrapText(true)
                    .horizontalAlignment(column == 0 ? "left" : "center")
                    .fillColor(HEADING_FILL)
                    .set();
        }
    }

    void input(char column, int row, double value) {
        sheet.value(row - 1, column - 'A', value);
        sheet.style(row - 1, column - 'A').format(HEAT).fillColor(INPUT_FILL).set();
    }

    Formula formula(char column, int row, String format) {
        sheet.style(row - 1, column - 'A')
                .format(format)
                .horizontalAlignment("right")
                .set();
        return (result, template, values) -> {
            String formula = String.format(Locale.ROOT, template, values).replace("#", Integer.toString(row));
            sheet.formula(row - 1, column - 'A', formula);
            results.put(column + Integer.toString(row), result == null ? NONE : result.toString());
        };
    }

    interface Formula {
        /**
         * In the template, # is the cell's own row. fastexcel does not escape a formula, so it must hold no less-than sign
         * or ampersand. A result of null is {@link #NONE}.
         */
        void is(@Nullable Double result, String template, Object... values);
    }
}
