package org.pinchlab.internal.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates exercises, tries their variants and runs their tests.")
final class CheckCommand extends Subcommand {
    private static final String FAULT = "FAULT ";

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Exercise files, or folders to search for them.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        List<Path> files =
                paths.stream().flatMap(path -> filesIn(path).stream()).toList();
        AtomicBoolean sound = new AtomicBoolean(true);
        files.parallelStream()
                .map(CheckCommand::check)
                .forEachOrdered(lines -> lines.forEach(line -> {
                    out().println(line);
                    if (line.startsWith(FAULT)) {
                        sound.set(false);
                    }
                }));
        return sound.get() ? 0 : 1;
    }

    private static List<String> check(Path file) {
        try {
            Exercise exercise = TextFiles.read(
                    file, text -> MarkScheme.of(ExerciseFile.parse(text)).exercise());
            Checked checked = new ExerciseCheck(exercise, new LocalEngines()).run();
            List<String> lines = new ArrayList<>();
            checked.notes().forEach(note -> lines.add("note  " + file + ": " + note));
            checked.faults().forEach(fault -> lines.add(FAULT + file + ": " + fault.text()));
            if (checked.faults().isEmpty()) {
                lines.add("ok    %s (parts: %d, variants: %d, tests: %d)"
                        .formatted(file, exercise.parts().size(), checked.variants(), checked.tests()));
            }
            return lines;
        } catch (InvalidInputException e) {
            return List.of(FAULT + e.getMessage());
        }
    }

    private static List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = tree.filter(
                            file -> file.toString().matches("(?is).*\\.ya?ml") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InvalidInputException(path.toString(), "holds no .yaml files");
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(path.toString(), "cannot be searched: " + e.getMessage());
        }
    }
}
