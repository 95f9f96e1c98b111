package org.pinchlab.internal.files.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;

/** Splits text into cells. Which separator is the right one shows only in what the cells then hold. */
public record DelimitedText(String text, Sheet.Source source) {
    private static final int MAX_CELLS = 4_000_000;
    private static final String SEPARATORS = "\t;,| ";
    private static final List<Sheet.Source> SOURCES = List.of(
            Sheet.Source.TABS, Sheet.Source.SEMICOLONS, Sheet.Source.COMMAS, Sheet.Source.BARS, Sheet.Source.SPACES);
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\t;, ]*+(?=[\r\n])");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+|\t");
    /** A unit in brackets stays with its heading. */
    private static final Pattern GAP = Pattern.compile("(?<!\\h)\\h++(?![(\\[°])(?![^()\\[\\]\r\n]{0,12}[)\\]])");

    private static final Pattern ROW_OF_NUMBERS =
            Pattern.compile("[\r\n][^\r\n]{0,200}?(?:[\t;,] ?-?[0-9.]{1,20}+){2}");

    /** A title that opens with a quotation is not valid CSV, but does no harm. */
    private static final Pattern QUOTING_TITLE = Pattern.compile("(?m)^\"([^\"\r\n]*+)\"(?= \\p{L})");

    /** The ways to split the text, the likeliest first; only one if a {@code sep=} line declares it. */
    public static Stream<DelimitedText> candidates(String text) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return Stream.of(new DelimitedText(
                    text.substring(declared.end()), SOURCES.get(SEPARATORS.indexOf(declared.group(1)))));
        }
        Stream<DelimitedText> marked = IntStream.range(0, SOURCES.size() - 1)
                .filter(i -> text.indexOf(SEPARATORS.charAt(i)) >= 0)
                .mapToObj(i -> new DelimitedText(text, SOURCES.get(i)));
        Stream<DelimitedText> spaced = Stream.of(WIDE_GAP, GAP)
                .map(gap -> new DelimitedText(
                        text.lines()
                                .map(line -> gap.matcher(line.strip()).replaceAll("\t"))
                                .collect(Collectors.joining("\n")),
                        Sheet.Source.SPACES));
        return Stream.concat(marked, spaced);
    }

    public Sheet split(Deadline deadline) {
        char separator = source == Sheet.Source.SPACES ? '\t' : SEPARATORS.charAt(SOURCES.indexOf(source));
        List<Row> rows = new ArrayList<>();
        int cells = 0;
        try {
            for (CsvRecord line : CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(separator != '\t' && text.contains(" \""))
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(QUOTING_TITLE.matcher(text).replaceAll("$1"))) {
                cells += line.getFieldCount();
                if (cells > MAX_CELLS) {
                    throw new InvalidInputException("", "the file has more than " + MAX_CELLS + " cells");
                }
                Row row = new Row(
                        (int) line.getStartingLineNumber(),
                        line.getFields().stream()
                                .map(field -> cell(field, line))
                                .toList(),
                        false);
                if (!row.label().isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    rows.isEmpty()
                            ? ""
                            : "after row " + rows.get(rows.size() - 1).number(),
                    "this is not valid CSV: " + cause(e));
        }
        return new Sheet("", source, rows, false, deadline);
    }

    /** The library's own words are about its records and buffers. */
    private static String cause(CsvParseException fault) {
        String said = String.valueOf((fault.getCause() == null ? fault : fault.getCause()).getMessage());
        return said.startsWith("Unclosed")
                ? "a quotation mark is never closed"
                : said.contains("after closing quote")
                        ? "text follows a closing quotation mark. Inside quotes, write the mark twice"
                        : "a row is too long, or has too many cells";
    }

    private static Cell cell(String field, CsvRecord line) {
        if (field.isEmpty()) {
            return Row.BLANK;
        }
        if (field.indexOf('\n') + field.indexOf('\r') > -2
                && ROW_OF_NUMBERS.matcher(field).find()) {
            throw new InvalidInputException(
                    "row " + line.getStartingLineNumber(), "a quotation mark here takes the next rows into one cell");
        }
        return Cell.Text.trimmed(field);
    }
}
