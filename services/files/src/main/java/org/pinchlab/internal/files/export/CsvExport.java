package org.pinchlab.internal.files.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.FormulaGuard;

/** Writes a table as CSV, with commas, decimal points and every digit. */
final class CsvExport {
    /** A spreadsheet that splits at semicolons or tabs must not find a formula in the middle of a text. */
    private static final QuoteStrategy OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private CsvExport() {}

    static byte[] write(ExportedTable table) {
        // Without the mark, Excel reads UTF-8 as a Windows code page.
        StringWriter text = new StringWriter().append('\ufeff');
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(OTHER_SEPARATORS).build(text)) {
            csv.writeRecord(table.columns().stream().map(FormulaGuard::add).toList());
            table.rows()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvExport::field).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    private static String field(Cell cell) {
        if (!(cell instanceof Cell.Numeric number)) {
            return FormulaGuard.add(cell.text());
        }
        BigDecimal digits = BigDecimal.valueOf(number.value()).stripTrailingZeros();
        return Math.abs(digits.scale()) > 20 ? digits.toString() : digits.toPlainString();
    }
}
