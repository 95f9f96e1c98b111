package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.files.export.MarkTable;
import org.pinchlab.internal.files.export.MarkTable.Column;
import org.pinchlab.internal.files.export.MarkTable.Shape;
import org.pinchlab.internal.files.export.MarkTable.Student;
import org.pinchlab.internal.files.roster.Roster.Entry;
import org.pinchlab.internal.files.roster.RosterFile;

class MarkTableTest {
    private static final MarkTable MARKS = new MarkTable(
            "Heat",
            List.of(new Column("Targets", 10), new Column("@Networks", 7.5)),
            List.of(
                    new Student("=1+1", "one@example.org", "004711", "11", null, "A, B", Arrays.asList(20 / 3.0, 0.0)),
                    new Student("Élève Two", "two", null, null, "two", null, Arrays.asList(null, 7.5))));

    private static List<String> lines(MarkTable table, Shape shape) {
        return new String(table.save(shape).bytes(), UTF_8).lines().toList();
    }

    @Test
    void csvHasTotals() {
        assertThat(MARKS.save(Shape.CSV).name()).isEqualTo("Heat marks.csv");
        assertThat(lines(MARKS, Shape.CSV))
                .containsExactly(
                        "\ufeffName,Email,Student number,Canvas ID,Login,Section,Targets (out of 10),'@Networks (out of 7.5),Total (out of 17.5)",
                        "'=1+1,one@example.org,004711,11,,\"A, B\",6.6667,0,6.6667",
                        "Élève Two,two,,,two,,,7.5,7.5");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndMarksAsNumbers() throws IOException {
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(MARKS.save(Shape.XLSX).bytes()))) {
            XSSFRow row = book.getSheetAt(0).getRow(1);
            assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).getStringCellValue()).isEqualTo("=1+1");
            assertThat(row.getCell(2).getStringCellValue()).isEqualTo("004711");
            assertThat(row.getCell(8).getNumericCellValue()).isEqualTo(6.6667);
        }
    }

    @Test
    void canvasGetsItsHeadingsAndARowOfPoints() {
        assertThat(lines(MARKS, Shape.CANVAS))
                .containsExactly(
                        "\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,Targets,'@Networks",
                        "Points Possible,,,,,10,7.5",
                        "'=1+1,11,004711,one@example.org,\"A, B\",6.6667,0",
                        "Élève Two,,,two,,,7.5");
    }

    @Test
    void moodleGetsOneRowOfHeadings() {
        assertThat(lines(MARKS, Shape.MOODLE))
                .containsExactly(
                        "\ufeffEmail address,Full name,ID number,Username,Targets,'@Networks",
                        "one@example.org,'=1+1,004711,,6.6667,0",
                        "two,Élève Two,,two,,7.5");
    }

    @Test
    void changesWhatAnImporterWouldMisread() {
        MarkTable table = new MarkTable(
                "Heat",
                Stream.of("Quiz", "Quiz", "ID", "The Final Score", "Sheet (2)")
                        .map(title -> new Column(title, 1))
                        .toList(),
                List.of(new Student(
                        "Points\nPossible,\\",
                        "one@example.org",
                        null,
                        null,
                        null,
                        null,
                        List.of(1.0, 1.0, 1.0, 1.0, 1.0))));
        List<String> canvas = lines(table, Shape.CANVAS);
        assertThat(canvas.get(0)).endsWith("Section,Quiz,Quiz [2],ID [2],The Final score,Sheet [2]");
        assertThat(canvas)
                .hasSize(3)
                .filteredOn(line -> line.contains("Points Possible"))
                .hasSize(1);
        assertThat(lines(table, Shape.MOODLE).get(1)).doesNotContain("\\");
    }

    @ParameterizedTest
    @EnumSource
    void readsBackAsARoster(Shape shape) {
        boolean moodle = shape == Shape.MOODLE;
        assertThat(RosterFile.read(MARKS.save(shape).bytes(), null).people())
                .extracting(
                        Entry::email, Entry::name, Entry::studentNumber, Entry::lmsId, Entry::section, Entry::problem)
                .containsExactly(
                        tuple("one@example.org", "=1+1", "004711", moodle ? null : "11", moodle ? null : "A, B", null),
                        tuple("two", "Élève Two", null, null, null, null));
    }
}
