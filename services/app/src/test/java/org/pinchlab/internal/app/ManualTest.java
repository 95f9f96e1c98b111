package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;

/** Keeps the manual's catalogue and its example true. */
class ManualTest {
    private static List<String> matches(String page, String pattern) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("pinchlab.root"), "docs", page));
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyMistakeIsListedOnce() throws IOException {
        assertThat(matches("mistakes.md", "(?m)^\\| `([^`]+)`"))
                .containsExactlyInAnyOrderElementsOf(EnumNames.all(Mistake.class));
    }

    @Test
    void theExampleExercisePassesItsCheck() throws IOException {
        Exercise example = ExerciseFile.parse(
                matches("exercises.md", "(?s)```yaml\n(.*?)```").get(0));
        assertThat(new ExerciseCheck(example, new LocalEngines()).faults()).isEmpty();
    }
}
