package org.pinchlab.internal.exercise.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Figures;

/** A table to print. Headings are Markdown, and cells are plain text. */
public record TextTable(String caption, List<Heading> columns, List<List<String>> rows) {
    public record Heading(String heading, String unit) {}

    /** From each heading followed by its unit. */
    static TextTable of(String caption, Stream<List<String>> rows, String... headings) {
        return new TextTable(
                caption,
                IntStream.range(0, headings.length / 2)
                        .mapToObj(i -> new Heading(headings[2 * i], headings[2 * i + 1]))
                        .toList(),
                rows.toList());
    }

    /** Numbers to six figures, and nothing for a null or for what is not a number. */
    static List<String> row(@Nullable Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Double number
                        ? number.isNaN() ? "" : Figures.grouped(number, 6)
                        : cell == null ? "" : cell.toString())
                .toList();
    }
}
