package org.pinchlab.internal.files.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pinchlab.internal.files.grid.Cell;

/** Writes a table as a workbook of one sheet. */
final class XlsxExport {
    private static final int MAX_SHEET_NAME = 31;

    private XlsxExport() {}

    static byte[] write(ExportedTable table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Pinchlab", null)) {
            Worksheet sheet = book.newWorksheet(sheetName(table.name()));
            sheet.freezePane(0, 1);
            for (int column = 0; column < table.columns().size(); column++) {
                String heading = table.columns().get(column);
                sheet.value(0, column, heading);
                sheet.style(0, column).bold().set();
                sheet.width(column, Math.min(60, Math.max(14, heading.length() + 3)));
            }
            for (int row = 0; row < table.rows().size(); row++) {
                List<Cell> cells = table.rows().get(row);
                for (int column = 0; column < cells.size(); column++) {
                    if (cells.get(column) instanceof Cell.Numeric number) {
                        sheet.value(row + 1, column, number.value());
                    } else if (!cells.get(column).text().isEmpty()) {
                        sheet.value(row + 1, column, cells.get(column).text());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Excel refuses a workbook whose sheet's name is long or holds certain signs. */
    private static String sheetName(String title) {
        String plain = title.replaceAll("[^\\p{L}\\p{N}_.,()-]+|[^\\x{0}-\\x{ffff}]", " ")
                .strip();
        return plain.isEmpty() ? "Table" : plain.substring(0, Math.min(plain.length(), MAX_SHEET_NAME));
    }
}
