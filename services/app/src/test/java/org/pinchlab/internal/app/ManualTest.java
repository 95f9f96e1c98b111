package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.author.ExerciseCheck;

/** Keeps the manual's catalogue, lists, links and example true. */
class ManualTest {
    private static final Path README = Path.of(System.getProperty("pinchlab.root"), "README.md");
    private static final Path DOCS = README.resolveSibling("docs");

    private static List<String> matches(Path file, String pattern) {
        return Pattern.compile(pattern)
                .matcher(Release.text(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> pages() {
        return Release.list(DOCS).stream()
                .filter(page -> page.toString().endsWith(".md"))
                .toList();
    }

    @Test
    void theCatalogueIsWhatTheCodeGenerates() throws IOException {
        Path generated = Files.writeString(Path.of("target", "mistakes.md"), MistakeCatalogue.page());
        assertThat(DOCS.resolve("mistakes.md"))
                .as("Copy %s over it", generated.toAbsolutePath())
                .hasSameTextualContentAs(generated);
    }

    @Test
    void theReadmeListsEveryPage() {
        assertThat(matches(README, "\\]\\(docs/([^)#]+)").stream().map(DOCS::resolve))
                .containsAll(pages());
    }

    @Test
    void everyLinkLeadsSomewhere() {
        assertThat(Stream.concat(Stream.of(README), pages().stream()))
                .flatMap(page -> matches(page, "\\]\\((?!https?:|figures/)([^)]+)\\)").stream()
                        .filter(link -> !leads(page, link))
                        .map(link -> page.getFileName() + ": " + link)
                        .toList())
                .isEmpty();
    }

    private static boolean leads(Path page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1
                        || matches(target, "(?m)^#+ (.*)").stream()
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                                        .replace(' ', '-'))
                                .anyMatch(parts[1]::equals));
    }

    @Test
    void everyLibraryInTheJarHasItsLicenceListed() {
        assertThat(matches(DOCS.resolve("licences.md"), "`([\\w.@/-]+)`"))
                .containsAll(matches(
                        README.resolveSibling("web/target/classes/pinchlab-web/licenses.md"), "(?m)^## (\\S+) - "))
                .containsAll(matches(Path.of("target/classes/META-INF/THIRD-PARTY.txt"), "\\(([\\w.-]+):[\\w.-]+:"));
    }

    @Test
    void theExampleExercisePassesItsCheck() {
        Exercise example = ExerciseFile.parse(
                matches(DOCS.resolve("exercises.md"), "(?s)```yaml\n(.*?)```").get(0));
        assertThat(new ExerciseCheck(example, new LocalEngines()).faults()).isEmpty();
    }
}
