package org.pinchlab.internal.exercise.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinchlab.InvalidInputException;

/** Files as editors save them, and files that are made to swell. */
class SourceTextTest {
    private static final String FILE = """
            format: 1
            title: Kjøler
            text: |
              Oil enters
              at {{oilIn}}.
            givens:
              oilIn: 120 °C
              x: 2
            steps:
              fall: oilIn - 60 °C
            parts:
              fall: {ask: How far?}
            """;

    static Stream<String> saved() {
        return Stream.of(
                "\ufeff" + FILE,
                "\ufeff\ufeff" + FILE,
                FILE.replace("\n", "\r\n"),
                FILE.replace("\n", "\r"),
                FILE.replace("steps:", "\ufeffsteps:")
                        .replace("Oil", "\ufeffOil")
                        .replace("120", "\ufeff120"),
                FILE.replace("\n", "\r\n") + "\u001a",
                FILE.replace("x: 2", "x:\t2\t"),
                FILE.stripTrailing());
    }

    @ParameterizedTest
    @MethodSource("saved")
    void aFileLoadsTheSameHoweverItWasSaved(String saved) {
        assertThat(ExerciseFile.parse(saved)).isEqualTo(ExerciseFile.parse(FILE));
    }

    private static Arguments edited(String good, String bad, String message) {
        return Arguments.of(message, FILE.replace(good, bad));
    }

    static Stream<Arguments> refused() {
        String longSum = "x" + "+x".repeat(490);
        String sweeps = IntStream.range(0, 8)
                .mapToObj(i -> "  w" + i + ": {ask: A, table: {sweep: x, values: [" + "1, ".repeat(29)
                        + "1], columns: {sum: {heading: S}}}}\n")
                .collect(Collectors.joining());
        return Stream.of(
                edited("  x: 2", "\tx: 2", "line 8: is indented with a tab"),
                edited("  oilIn: 120", "\toilIn: 120", "line 7: is indented with a tab"),
                edited("  at {{", "\tat {{", "line 5: is indented with a tab"),
                edited("  x: 2", "\u00a0\u00a0x: 2", "line 8: is indented with non-breaking spaces"),
                edited("  x: 2", "  x:\u00a02", "line 8: has a non-breaking space after its colon"),
                edited("format: 1", "format:\u00a01", "line 1: has a non-breaking space after its colon"),
                Arguments.of("line 1: is the edge of a block in Markdown", "```yaml\n" + FILE + "```"),
                edited("How far", "How\u000bfar", "line 12: holds the invisible character U+000B"),
                edited("Kjøler", "\"\\UFFFFFFFF\"", "line 2: this is not valid YAML"),
                Arguments.of("opened in another encoding", new String(FILE.getBytes(StandardCharsets.UTF_16LE), UTF_8)),
                edited("x: 2", "x: &a [1, 1]\n  y: [*a, *a]", "line 9, givens.y[0]: YAML aliases are not allowed"),
                edited("x: 2", "x: " + "[".repeat(200_000), "is nested more than 16 levels deep"),
                edited("x: 2", "x:\n  " + "- ".repeat(100_000), "is nested more than 16 levels deep"),
                edited(
                        "x: 2",
                        "? " + "k".repeat(120_000) + "\n  : [" + "1,".repeat(60_000) + "]",
                        "k…: a name starts with a letter"),
                edited("Kjøler", "a".repeat(256_000), "the file is longer than 256000 characters"),
                edited(
                        "x: 2",
                        "x: {value: 2, symbol: " + "a".repeat(201) + "}",
                        "givens.x.symbol: is longer than 200 characters"),
                edited("far?", "far?, unit: K" + "*m/m".repeat(50), "parts.fall.unit: is longer than 200 characters"),
                edited(
                        "parts:\n",
                        "  sum: " + longSum + "\nparts:\n" + sweeps,
                        "the sweeps repeat more than 100000 terms"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refused")
    void aFileThatCannotBeUsedIsToldWhy(String message, String file) {
        assertThatThrownBy(() -> ExerciseFile.parse(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message)
                .message()
                .hasSizeLessThan(300);
    }

    @Test
    void aCharacterThatWasLostInOpeningTheFileIsNoted() {
        assertThat(ExerciseFile.parse(FILE.replace('ø', '\ufffd')).cautions())
                .containsExactly("line 2: a character was lost when the file was opened. Type it again");
    }
}
