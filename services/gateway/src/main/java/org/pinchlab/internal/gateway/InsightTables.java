package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.AnalyticsVerticle;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.analytics.items.HardVariants;
import org.pinchlab.internal.analytics.items.Item;
import org.pinchlab.internal.analytics.mistakes.MistakeCases;
import org.pinchlab.internal.analytics.mistakes.Ranking;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.files.export.ExportedTable;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.quantities.Figures;

/** A class's mistakes and item statistics as CSV files. */
final class InsightTables {
    enum Table {
        MISTAKES,
        STUDENTS,
        ITEMS
    }

    private record Column<T>(String heading, Function<T, @Nullable Object> value) {}

    private record ItemRow(AnalyticsVerticle.Titled exercise, Item item) {}

    private static final int FIGURES = 4;

    private static final List<Column<Ranking.Entry>> MISTAKES = List.of(
            new Column<>("Mistake", Ranking.Entry::title),
            new Column<>("Id", Ranking.Entry::id),
            new Column<>("Concept", entry -> entry.concept().title()),
            new Column<>("Students", Ranking.Entry::students),
            new Column<>("Put it right", Ranking.Entry::putRight),
            new Column<>("Not put right a week ago", Ranking.Entry::weekAgo),
            new Column<>("Submissions", Ranking.Entry::submissions),
            new Column<>("Explanation", Ranking.Entry::message));

    private static final List<Column<MistakeCases.Case>> STUDENTS = List.of(
            new Column<>("Name", MistakeCases.Case::name),
            new Column<>("Email", MistakeCases.Case::email),
            new Column<>("Assignment", MistakeCases.Case::assignment),
            new Column<>("Exercise", MistakeCases.Case::exercise),
            new Column<>("Mistake", row -> row.mistake().title()),
            new Column<>("Id", row -> row.mistake().id()),
            new Column<>("Concept", row -> row.mistake().concept().title()),
            new Column<>("Submissions", MistakeCases.Case::submissions),
            new Column<>("First made", MistakeCases.Case::firstAt),
            new Column<>("Put right", MistakeCases.Case::putRightAt));

    private static final List<Column<ItemRow>> ITEMS = List.of(
            new Column<>("Assignment", row -> row.exercise.assignment()),
            new Column<>("Exercise", row -> row.exercise.report().title()),
            new Column<>("Part", row -> row.item.label()),
            new Column<>("Id", row -> row.item.part()),
            new Column<>("Answered", row -> row.item.answered()),
            new Column<>("Right at the first try", row -> row.item.firstTry()),
            new Column<>("Right in the end", row -> row.item.succeeded()),
            new Column<>("Difficulty", row -> row.item.difficulty()),
            new Column<>("Discrimination", row -> row.item.discrimination()),
            new Column<>("Tries to success", row -> row.item.triesToSuccess()),
            new Column<>("Took a hint", row -> row.item.hinted()),
            new Column<>(
                    "Unfairly hard with",
                    row -> Stream.ofNullable(row.item.hardVariants())
                            .flatMap(List::stream)
                            .map(HardVariants.Hard::numbers)
                            .collect(Collectors.joining(" | "))),
            new Column<>(
                    "Key in doubt",
                    row -> row.exercise.report().warnings().stream()
                                    .anyMatch(warning -> warning.part().equals(row.item.part()))
                            ? "yes"
                            : "no"));

    private InsightTables() {}

    static Future<SavedFile> saved(Bus bus, Call call, Scope scope) {
        return switch (call.query("table", Table.MISTAKES)) {
            case MISTAKES ->
                bus.request(AnalyticsVerticle.WHOLE_RANKING, scope)
                        .compose(ranking -> saved(call, "Common mistakes", MISTAKES, ranking.mistakes()));
            case STUDENTS ->
                bus.request(AnalyticsVerticle.CASES, scope)
                        .compose(cases -> saved(call, "Mistakes by student", STUDENTS, cases.cases()));
            case ITEMS ->
                bus.request(AnalyticsVerticle.EXERCISES, scope)
                        .map(reports -> reports.exercises().stream()
                                .flatMap(exercise ->
                                        exercise.report().items().stream().map(item -> new ItemRow(exercise, item)))
                                .toList())
                        .compose(rows -> saved(call, "Item statistics", ITEMS, rows));
        };
    }

    private static <T> Future<SavedFile> saved(Call call, String name, List<Column<T>> columns, List<T> rows) {
        return call.offLoop(() -> new ExportedTable(
                        ExportedTable.Format.CSV,
                        name,
                        columns.stream().map(Column::heading).toList(),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .map(column -> cell(column.value.apply(row)))
                                        .toList())
                                .toList())
                .save());
    }

    private static Cell cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return new Cell.Numeric(
                    number instanceof Double share ? Figures.round(share, FIGURES) : number.doubleValue(), "");
        }
        return new Cell.Text(value == null ? "" : value.toString());
    }
}
