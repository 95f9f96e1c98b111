package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.quantities.NumberFormat;

/** Takes a table of known rows apart into numbers, and puts their marks together again. */
public record GridMarker(GridPart part) {
    public List<List<JsonNode>> rows(@Nullable JsonNode answer) {
        List<List<JsonNode>> rows = Rows.ofTable(
                answer, part.columns().stream().map(GridPart.Column::id).toList());
        if (rows.size() > part.rows().size()) {
            throw new InvalidInputException(
                    "",
                    "it has %d rows, and %d are asked for"
                            .formatted(rows.size(), part.rows().size()));
        }
        return rows;
    }

    /** By the cells' ids. */
    Map<String, Reading> read(@Nullable JsonNode answer, NumberFormat format) {
        List<List<JsonNode>> rows = rows(answer);
        Map<String, Reading> readings = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < part.columns().size(); column++) {
                NumberPart cell = part.rows().get(row).cells().get(column);
                readings.put(
                        cell.id(),
                        Rows.read(
                                rows.get(row).get(column), row, heading(column), cell.measure(), cell.unit(), format));
            }
        }
        return readings;
    }

    PartGrade mark(Map<String, PartGrade> numbers) {
        List<PartGrade> cells = part.cells().stream()
                .map(cell -> numbers.getOrDefault(cell.id(), PartGrade.UNANSWERED))
                .toList();
        if (cells.stream().allMatch(cell -> cell.verdict() == Verdict.UNANSWERED)) {
            return PartGrade.UNANSWERED;
        }
        int width = part.columns().size();
        List<Grade.NamedMistake> mistakes = mistakes(cells);
        List<Verdict> marked = cells.stream().map(PartGrade::verdict).toList();
        List<Verdict> verdicts = mistakes.isEmpty() ? unlessInvented(marked, width) : marked;
        int first = verdicts.indexOf(Verdict.INCORRECT);
        TableMarks marks = new TableMarks(
                (double) verdicts.stream().filter(Verdict::earnsPoints).count() / cells.size(),
                IntStream.range(0, part.rows().size())
                        .mapToObj(row -> verdicts.subList(row * width, (row + 1) * width))
                        .toList(),
                first < 0 ? null : first / width + 1,
                mistakes);
        return first < 0
                ? marks.grade("", null)
                : marks.grade(
                        TableMarks.faultAt(first / width + 1, heading(first % width)),
                        marks.mistakes().isEmpty() ? cells.get(first).possibleMistakes() : null);
    }

    /** Where under a third of the rows are sound and no mistake explains the rest, they were not worked out at all. */
    private static List<Verdict> unlessInvented(List<Verdict> verdicts, int width) {
        List<List<Verdict>> rows = IntStream.range(0, verdicts.size() / width)
                .mapToObj(row -> verdicts.subList(row * width, (row + 1) * width))
                .toList();
        long wrong =
                rows.stream().filter(row -> row.contains(Verdict.INCORRECT)).count();
        long filled = rows.stream()
                .filter(row -> row.stream().anyMatch(Verdict::costsAttempt))
                .count();
        return wrong < 2 || 3 * (filled - wrong) >= filled
                ? verdicts
                : rows.stream()
                        .flatMap(row -> row.stream()
                                .map(cell -> cell == Verdict.FOLLOW_THROUGH && row.contains(Verdict.INCORRECT)
                                        ? Verdict.INCORRECT
                                        : cell))
                        .toList();
    }

    /** Among many wrong cells one may match a mistake by chance, so a mistake must explain a fair share of them. */
    private static List<Grade.NamedMistake> mistakes(List<PartGrade> cells) {
        List<PartGrade> wrong = cells.stream()
                .filter(cell -> cell.verdict() == Verdict.INCORRECT)
                .toList();
        List<Grade.NamedMistake> named =
                wrong.stream().flatMap(cell -> cell.mistakes().stream()).toList();
        return named.stream()
                .distinct()
                .filter(mistake -> 3 * Collections.frequency(named, mistake) > wrong.size())
                .toList();
    }

    private String heading(int column) {
        return part.columns().get(column).plainHeading();
    }
}
