package org.pinchlab.internal.files.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.grid.Cell;

/** A course's marks, to save for a spreadsheet or for the importer of Canvas or Moodle. See docs/files.md. */
public record MarkTable(String course, List<Column> columns, List<Student> students) {
    private static final int DECIMALS = 4;

    public record Column(String title, double points) {}

    /** {@code email} is the sign-in name. {@code earned} has the points for each column, or null for no mark. */
    public record Student(
            String name,
            String email,
            @Nullable String studentNumber,
            @Nullable String lmsId,
            @Nullable String login,
            @Nullable String section,
            List<@Nullable Double> earned) {}

    public enum Shape {
        CSV,
        XLSX,
        CANVAS,
        MOODLE
    }

    public MarkTable {
        int width = columns.size();
        if (students.stream().anyMatch(student -> student.earned().size() != width)) {
            throw new IllegalArgumentException("each student needs one entry for each column");
        }
    }

    public SavedFile save(Shape shape) {
        ExportedTable table = switch (shape) {
            case CSV -> withTotals(ExportedTable.Format.CSV);
            case XLSX -> withTotals(ExportedTable.Format.XLSX);
            case CANVAS -> forCanvas();
            case MOODLE -> forMoodle();
        };
        return table.save();
    }

    private ExportedTable withTotals(ExportedTable.Format format) {
        List<String> fixed = List.of("Name", "Email", "Student number", "Canvas ID", "Login", "Section");
        List<String> headings = new ArrayList<>(fixed);
        List<String> titles = ColumnTitles.distinct(List.of("Total"), titles(title -> title));
        for (int i = 0; i < columns.size(); i++) {
            headings.add(outOf(titles.get(i), columns.get(i).points()));
        }
        headings.add(outOf("Total", columns.stream().mapToDouble(Column::points).sum()));
        List<List<Cell>> rows = new ArrayList<>();
        for (Student s : students) {
            List<Cell> row = row(s.earned(), s.name(), s.email(), s.studentNumber(), s.lmsId(), login(s), s.section());
            row.add(number(s.earned().stream()
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .sum()));
            rows.add(row);
        }
        return new ExportedTable(format, course + " marks", headings, rows);
    }

    /** Canvas wants these five columns in this order, and finds a student by the first ID of the three that it knows. */
    private ExportedTable forCanvas() {
        List<String> fixed = List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(row(
                columns.stream().<@Nullable Double>map(Column::points).toList(), "Points Possible", "", "", "", ""));
        for (Student s : students) {
            // Canvas would take a student of that name for the row of points.
            String name = oneLine(s.name()).replace("Points Possible", "Points possible");
            String login = Objects.requireNonNullElse(s.login(), s.email());
            rows.add(row(s.earned(), name, s.lmsId(), s.studentNumber(), login, s.section()));
        }
        return forImporter("Canvas", fixed, ColumnTitles.distinct(fixed, titles(ColumnTitles::forCanvas)), rows);
    }

    /** Moodle asks which column is which, takes every row for a student, and has no place for the points. */
    private ExportedTable forMoodle() {
        List<String> fixed = List.of("Email address", "Full name", "ID number", "Username");
        List<String> taken = new ArrayList<>(fixed);
        taken.add("Last downloaded from this course");
        List<List<Cell>> rows = students.stream()
                .map(s -> row(s.earned(), s.email(), noEscapes(s.name()), s.studentNumber(), login(s)))
                .toList();
        return forImporter("Moodle", fixed, ColumnTitles.distinct(taken, titles(MarkTable::noEscapes)), rows);
    }

    private ExportedTable forImporter(String system, List<String> fixed, List<String> titles, List<List<Cell>> rows) {
        return new ExportedTable(
                ExportedTable.Format.CSV,
                course + " marks for " + system,
                Stream.concat(fixed.stream(), titles.stream()).toList(),
                rows);
    }

    private List<String> titles(Function<String, String> adapt) {
        return columns.stream()
                .map(column -> adapt.apply(oneLine(column.title())))
                .toList();
    }

    private static @Nullable String login(Student student) {
        return student.login() == null && !student.email().contains("@") ? student.email() : student.login();
    }

    /** PHP takes a backslash before a quotation mark for an escape, and would run two cells together. */
    private static String noEscapes(String text) {
        return text.replace('\\', '/');
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\h\\v\\p{Cc}]++", " ").strip();
    }

    private static List<Cell> row(List<@Nullable Double> marks, @Nullable String... texts) {
        List<Cell> row = new ArrayList<>();
        for (String text : texts) {
            row.add(new Cell.Text(text == null ? "" : oneLine(text)));
        }
        marks.forEach(mark -> row.add(mark == null ? new Cell.Text("") : number(mark)));
        return row;
    }

    private static String outOf(String title, double points) {
        return title + " (out of " + number(points).text() + ")";
    }

    private static Cell number(double value) {
        return new Cell.Numeric(
                BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_UP)
                        .doubleValue(),
                "");
    }
}
