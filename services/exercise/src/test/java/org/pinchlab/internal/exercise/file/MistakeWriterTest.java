package org.pinchlab.internal.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.OwnMistake;
import org.pinchlab.internal.exercise.formula.FormulaText;

class MistakeWriterTest {
    private static final String HEAD = """
            format: 1
            title: A heater 🔥 # with a comment
            text: Warm it.
            givens: {cp: 4 kW/K, rise: 50 K}
            steps: {duty: cp * rise, twice: 2 * duty}
            """;
    private static final MistakeWriter.Addition HALF =
            new MistakeWriter.Addition("duty", "0.5 * duty", "It's {half}: \"so\" # small", "Only half,\nof {{cp}}.");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parts:\n  duty: {ask: What?}\n",
                "parts:\n  duty: {ask: What?, hints: [One, Two],} # last\n  twice: {ask: And?}",
                "parts: {duty: {ask: 'What?',\n    mistakes: {}}}\n",
                "parts:\n  duty: {ask: What?, mistakes: {old: {formula: twice, message: No.}}}\n",
                "parts:\n    duty:\n        ask: What? # why\n\n    # The next.\n    twice: {ask: And?}\n",
                "parts:\n  duty:\n    ask: What?",
                "parts:\n  duty:\n    ask: |\n      What?\n      # Not a comment.\n\n  twice: {ask: And?}\n",
                "parts:\n  duty:\n    hints:\n    - One\n    - Two, over\n      two lines\n    ask: >-\n      What?\n",
                "parts:\n  duty:\n    ask: What?\n    hints:\n    - One\n    - Two, over\n      two lines\n",
                "parts:\n  duty:\n    mistakes:\n       old:\n          formula: twice\n          message: No.\n    ask: What?\n",
                "parts:\n  duty:\n    ask: What?\n    mistakes: {old: {formula: twice, message: No.}}\n"
            })
    void theMistakeIsAddedAndNothingElseChanges(String parts) {
        for (String source : List.of(HEAD + parts, (HEAD + parts).replace("\n", "\r\n"))) {
            MistakeWriter.Added added = MistakeWriter.add(source, HALF);
            NumberPart before = ExerciseFile.parse(source).numberParts().get(0);
            NumberPart after = ExerciseFile.parse(added.source()).numberParts().get(0);
            OwnMistake last = after.mistakes().get(after.mistakes().size() - 1);

            assertThat(after.question()).isEqualTo(before.question());
            assertThat(after.mistakes()).hasSize(before.mistakes().size() + 1).containsAll(before.mistakes());
            assertThat(List.of(last.id(), last.title(), last.message().text(), FormulaText.of(last.formula())))
                    .containsExactly(added.id(), HALF.title(), "Only half, of {{cp}}.", "0.5 * duty");
            assertThat(added.id()).isEqualTo("authored:it-s-half-so-small");
            assertThat(added.source().chars().boxed().toList())
                    .containsSubsequence(source.chars().boxed().toList());
            assertThat(added.source().contains("\r")).isEqualTo(source.contains("\r"));
        }
    }

    @Test
    void aNameIsFreeInTheWholeExercise() {
        String source = HEAD + "parts: {duty: {ask: What?}, twice: {ask: And?}}";
        MistakeWriter.Added first = MistakeWriter.add(source, new MistakeWriter.Addition("duty", "twice", "½", "No."));
        MistakeWriter.Added second =
                MistakeWriter.add(first.source(), new MistakeWriter.Addition("twice", "duty", "¼", "No."));

        assertThat(List.of(first.id(), second.id())).containsExactly("authored:mistake", "authored:mistake-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duty | 0.50*duty | No.      | formula | already
            duty | cp        | No.      | formula | a power per degree
            duty | twice     | {{none}} | message | none
            duty | twice     | A\1B      | message | invisible
            area | duty      | No.      | part    | no part
            """)
    void aFaultNamesItsField(String part, String formula, String message, String field, String cause) {
        String source =
                MistakeWriter.add(HEAD + "parts: {duty: {ask: What?}}", HALF).source();

        assertThatThrownBy(() -> MistakeWriter.add(source, new MistakeWriter.Addition(part, formula, "Title", message)))
                .hasMessageStartingWith(field + ": ")
                .hasMessageContaining(cause);
    }
}
