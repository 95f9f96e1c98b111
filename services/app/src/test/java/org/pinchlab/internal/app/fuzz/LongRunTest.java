package org.pinchlab.internal.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.StreamFiles;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.files.roster.RosterFile;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.quantities.NumberFormat;

/** Long runs of one character. Work that grows with the square of their length would take many minutes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LongRunTest {
    private static final int LENGTH = 500_000;
    private static final String ACCENTS = "\u0316\u0301".repeat(LENGTH / 2);

    private static StreamFile table(String text) {
        return StreamFiles.read(text.getBytes(UTF_8), ReadOptions.NONE);
    }

    private static Roster.Entry person(String text) {
        return RosterFile.read(text.getBytes(UTF_8), null).people().get(0);
    }

    @Test
    void inAStreamTable() {
        assertThatThrownBy(() -> table("supply" + " ".repeat(LENGTH) + "(K)")).hasMessageContaining("no row names");
        assertThat(table("e" + ACCENTS + "\nTs,Tt,CP\n90,40,2").streams().get(0).duty())
                .isEqualTo(100);
        assertThatThrownBy(() -> table("Ts,Tt,CP\n\"10^" + "a".repeat(LENGTH) + "\nb\",40,2"))
                .hasMessageContaining("is not a number");
    }

    @Test
    void inARoster() {
        assertThat(person("Email,Name\na@example.org,A" + ACCENTS).name()).hasSizeLessThan(40);
        assertThat(person("a" + ACCENTS + "@example.org").email()).hasSizeLessThan(50);
        assertThat(person("\"A" + ",".repeat(LENGTH) + " a@example.org \" <").email())
                .isEqualTo("a@example.org");
    }

    @Test
    void inAnAnswer() {
        LocalEngines engines = new LocalEngines();
        AnswerKey key = AnswerKey.of(MarkScheme.of(ExerciseFile.parse("""
                format: 1
                title: A cascade
                text: One stream.
                streams: {H: {supply: 90 °C, target: 40 °C, cp: 2 kW/K}}
                steps: {targets: 'targeting(streams, 10 K)'}
                parts: {table: {ask: Fill it in., table: {cascade: targets}}}
                """)), 0, engines);
        Answers answers = Answers.ofTexts(Map.of("table", " ".repeat(LENGTH) + "x"), NumberFormat.UNKNOWN);
        assertThat(Marker.mark(key, answers, engines).parts().get("table").message())
                .contains("longer than 200 characters");
    }
}
