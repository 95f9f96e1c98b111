package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.app.RemoteCourse.Exercise;
import org.pinchlab.internal.classroom.library.ExerciseNames;
import org.pinchlab.internal.quantities.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "pull", description = "Writes a course's published exercises, with their figures, to a folder.")
final class PullCommand extends SyncCommand {
    @Parameters(paramLabel = "DIR", description = "The folder. An exercise that is already in a subfolder stays there.")
    Path folder = Path.of(".");

    @Override
    public Integer call() {
        return sync(List.of("instructor", "assistant"), course -> {
            List<Exercise> listed = course.exercises();
            makeFolder();
            Map<String, LocalExercise> files = byName(LocalExercise.under(folder));
            Map<String, String> seen = new HashMap<>();
            for (Exercise theirs : listed) {
                String key = theirs.name().toLowerCase(Locale.ROOT);
                if (!ExerciseNames.isValid(theirs.name()) || seen.put(key, theirs.name()) != null) {
                    fail("FAULT", "the exercise " + Words.quote(theirs.name()) + " can have no file of that name");
                    continue;
                }
                LocalExercise local = Optional.ofNullable(files.remove(key))
                        .orElseGet(() -> new LocalExercise(folder.resolve(theirs.name() + ".yaml")));
                attempt(local, () -> pull(course, local, theirs));
            }
            files.values().stream()
                    .map(LocalExercise::file)
                    .sorted()
                    .forEach(file -> say("note", file + ": the course has no such exercise"));
        });
    }

    private void pull(RemoteCourse course, LocalExercise local, Exercise exercise) {
        if (exercise.version() == 0) {
            say("skipped", exercise.name() + ": it is a draft that was never published");
            return;
        }
        if (Files.isSymbolicLink(local.file())) {
            throw new InvalidInputException("", "it is a link, and is left alone");
        }
        SyncState state = new SyncState(local.folder(), course.id());
        Optional<String> synced = state.of(exercise.name()).map(SyncState.Synced::hash);
        ExerciseText theirs = course.published(exercise);
        Optional<ExerciseText> mine = Files.exists(local.file()) ? Optional.of(local.read()) : Optional.empty();
        Optional<String> myHash = mine.map(ExerciseText::hash);
        String version = " (version " + exercise.version() + ")";
        if (myHash.equals(Optional.of(theirs.hash()))) {
            state.record(exercise, theirs.hash());
            say("unchanged", local.file() + version);
        } else if (force || mine.isEmpty() || myHash.equals(synced) || lacksOnlyFigures(mine.get(), theirs)) {
            write(local, theirs, mine.map(ExerciseText::figures).orElse(Map.of()));
            state.record(exercise, theirs.hash());
            say("pulled", local.file() + version);
        } else if (synced.equals(Optional.of(theirs.hash()))) {
            say("ahead", local.file() + ": it has changes that are not on the server. Push them");
        } else {
            fail(
                    "CONFLICT",
                    local.file() + ": it has changes of its own, and differs from the server's version "
                            + exercise.version() + ". Commit or copy it, then overwrite it with --force");
        }
        theirs.missingFigures()
                .forEach(figure -> say(
                        "note",
                        local.file() + ":" + figure.line() + ": the server has no figure "
                                + Words.quote(figure.name())));
        noteDraft(local, exercise);
    }

    private static boolean lacksOnlyFigures(ExerciseText mine, ExerciseText theirs) {
        return mine.text().equals(theirs.text())
                && mine.figures().size() < theirs.figures().size();
    }

    /** A figure that the file already had keeps the name that its author gave it. */
    private void write(LocalExercise local, ExerciseText theirs, Map<String, byte[]> myFigures) {
        Map<String, String> names = new HashMap<>();
        theirs.figures()
                .forEach((name, bytes) -> names.put(
                        name,
                        myFigures.entrySet().stream()
                                .filter(figure -> Arrays.equals(figure.getValue(), bytes))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElseGet(() -> writeFigure(local, name, bytes))));
        String text = theirs.renaming(name -> names.getOrDefault(name, name));
        SafeFiles.write(local.folder(), String.valueOf(local.file().getFileName()), text.getBytes(UTF_8));
    }

    private String writeFigure(LocalExercise local, String name, byte[] bytes) {
        if (!force
                && local.figure(name)
                        .filter(mine -> !Arrays.equals(mine, bytes))
                        .isPresent()) {
            throw new InvalidInputException(
                    "figures/" + name, "was changed here. Rename it, or overwrite it with --force");
        }
        SafeFiles.write(local.folder(), "figures/" + name, bytes);
        return name;
    }

    private void makeFolder() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new InvalidInputException(folder.toString(), "is not a folder, and cannot be made one");
        }
    }
}
