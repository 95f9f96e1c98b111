package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.files.Samples.CLEAN;
import static org.pinchlab.internal.files.Samples.assertFourStreams;
import static org.pinchlab.internal.files.Samples.assertRefused;
import static org.pinchlab.internal.files.Samples.assertStream;
import static org.pinchlab.internal.files.Samples.read;
import static org.pinchlab.internal.files.Samples.sheet;
import static org.pinchlab.internal.files.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.quantities.NumberFormat;

class WorkbookTest {
    private static final String HEADER =
            "<row r='1'><c t='inlineStr'><is><t>Ts</t></is></c><c t='inlineStr'><is><t>Tt</t></is></c><c t='inlineStr'><is><t>Q</t></is></c></row>";

    /** A workbook whose sheet has these rows under the header, for what the writer would not write. */
    private static byte[] withRows(String rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setByteArray(workbook(book -> sheet(book, "Data", 0, 0, CLEAN)))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(
                        part.getName().endsWith("sheet1.xml")
                                ? ("<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>")
                                        .getBytes(UTF_8)
                                : in.getInputStream(part).readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] withDuty(String cell) throws IOException {
        return withRows("<row r='2'><c><v>100</v></c><c><v>50</v></c>" + cell + "</row>");
    }

    @Test
    void theTableIsFoundOnAnySheetAndInAnyColumn() throws IOException {
        StreamFile file = read(workbook(book -> {
            sheet(book, "Read me", 0, 0, "Plant data\nΔTmin,12");
            sheet(book, "Data", 4, 2, CLEAN).value(5, 5, " 150 ");
        }));
        assertFourStreams(file);
        assertThat(file.dtMin()).isEqualTo(12);
    }

    @Test
    void ofTwoTablesTheUserChooses() throws IOException {
        byte[] two = workbook(book -> {
            sheet(book, "Winter", 0, 0, CLEAN.replace("150", "170"));
            sheet(book, "Summer", 0, 0, CLEAN);
        });
        assertRefused(two, "“Winter” and “Summer” each hold a stream table");
        assertFourStreams(StreamFiles.read(two, new ReadOptions(NumberFormat.UNKNOWN, "summer", null)));
    }

    @Test
    void linesThatWereNeverSplitAreSplitNow() throws IOException {
        assertFourStreams(read(workbook(book -> sheet(book, "Data", 0, 0, CLEAN.replace(',', ';')))));
    }

    @Test
    void hotAndColdSheetsMakeOneTable() throws IOException {
        assertFourStreams(read(workbook(book -> {
            sheet(book, "Hot", 0, 0, CLEAN.replaceAll("C.*\n", ""));
            sheet(book, "Cold streams", 0, 0, CLEAN.replaceAll("H.*\n", ""));
        })));
    }

    @Test
    void aFormulaGivesItsSavedValue() throws IOException {
        assertStream(read(withDuty("<c><f>A2*10</f><v>1.125</v></c>")).streams().get(0), 100, 50, 1.125);
        assertRefused(withDuty("<c><f>A2*10</f></c>"), "sheet “Data”, row 2, duty: is a formula with no saved value");
        assertRefused(withDuty("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>"), "row 2, duty: “#DIV/0!” is not a number");
        assertRefused(withDuty("<c t='inlineStr'><is><t>1,125</t></is></c>"), "could mean 1125");
    }

    @Test
    void aCellIsReadAsItsFormatShowsIt() throws IOException {
        assertRefused(
                workbook(book -> sheet(book, "Data", 0, 0, CLEAN)
                        .style(1, 3)
                        .format("dd.mmm")
                        .set()),
                "row 2, cp: is a date");
        byte[] shown = workbook(book -> sheet(book, "Data", 0, 0, CLEAN)
                .style(1, 3)
                .format("0.0 \"MW/K\"")
                .set());
        assertStream(read(shown).streams().get(0), 250, 40, 31_500_000);
    }

    @Test
    void theWorkOnAWorkbookIsBounded() throws IOException {
        assertRefused(withRows(" ".repeat(33 << 20)), "expands to more than 32 MiB");
        assertRefused(withRows("<row><c><v>1</v></c></row>".repeat(100_001)), "more than 100000 rows");
        assertRefused(withRows("<row><c r='XFD2'><v>1</v></c></row>".repeat(200)), "2000000 cells");
        assertRefused(withDuty("<c r='ZZZZZZ2'><v>1</v></c>"), "damaged");
        assertRefused(withDuty("<c><v>" + "9".repeat(1 << 20) + "</v></c>"), "damaged");
        assertRefused(withDuty("<c><v>1e999999999</v></c>"), "row 2, duty: the number is too large");
        assertRefused(Arrays.copyOf(withRows(""), 700), "damaged");
    }

    @Test
    void otherFormatsAreRefusedByName() throws IOException {
        ByteArrayOutputStream ods = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(ods)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        assertRefused(ods.toByteArray(), "(.ods)");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0}, "(.xls)");
    }
}
