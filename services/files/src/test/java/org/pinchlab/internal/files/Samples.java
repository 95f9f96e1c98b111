package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pinchlab.InvalidInputException;
import org.pinchlab.targeting.ProcessStream;

/** Four streams, and short ways to read what the tests write. */
final class Samples {
    static final String CLEAN = "name,supply,target,cp\nH1,250,40,150\nH2,200,80,250\nC1,20,180,200\nC2,140,230,300\n";

    private Samples() {}

    static StreamFile read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static StreamFile read(byte[] bytes) {
        return StreamFiles.read(bytes, ReadOptions.NONE);
    }

    /** For tables in one line of a test's source: ¶ ends a row and → is a tab. */
    static String lines(String text) {
        return text.replace('¶', '\n').replace('→', '\t');
    }

    static void assertStream(ProcessStream stream, double supply, double target, double duty) {
        assertThat(stream.supply()).isCloseTo(supply, within(1e-9));
        assertThat(stream.target()).isCloseTo(target, within(1e-9));
        assertThat(stream.duty()).isCloseTo(duty, within(1e-9 * duty));
    }

    static void assertFourStreams(StreamFile file) {
        assertThat(file.streams())
                .containsExactly(
                        ProcessStream.sensible("H1", 250, 40, 150),
                        ProcessStream.sensible("H2", 200, 80, 250),
                        ProcessStream.sensible("C1", 20, 180, 200),
                        ProcessStream.sensible("C2", 140, 230, 300));
        assertThat(file.heatUnit()).isEqualTo("kW");
    }

    static void assertRefused(byte[] bytes, String... message) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(message);
    }

    static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    /** Puts CSV on a new sheet, with its whole numbers as numbers. */
    static Worksheet sheet(Workbook book, String name, int top, int left, String csv) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> rows = csv.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",", -1);
            for (int i = 0; i < cells.length; i++) {
                if (cells[i].matches("[0-9]+")) {
                    sheet.value(top + row, left + i, Integer.valueOf(cells[i]));
                } else {
                    sheet.value(top + row, left + i, cells[i]);
                }
            }
        }
        return sheet;
    }
}
