package org.pinchlab.internal.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.app.RemoteCourse.Exercise;
import org.pinchlab.internal.app.SyncState.Synced;
import org.pinchlab.internal.classroom.library.ExerciseNames;
import org.pinchlab.internal.quantities.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "push", description = "Publishes exercise files, with their figures, in a course.")
final class PushCommand extends SyncCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Exercise files, or folders to search for them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--note", paramLabel = "TEXT", description = "What changed, for the list of versions.")
    String note = "";

    @Override
    public Integer call() {
        Map<Path, LocalExercise> unique = new LinkedHashMap<>();
        paths.stream()
                .flatMap(path -> filesIn(path).stream())
                .forEach(local ->
                        unique.putIfAbsent(local.file().toAbsolutePath().normalize(), local));
        List<LocalExercise> files = List.copyOf(unique.values());
        byName(files);
        return sync(List.of("instructor"), course -> {
            List<Exercise> listed = course.exercises();
            for (LocalExercise local : files) {
                attempt(
                        local,
                        () -> push(
                                course,
                                local,
                                listed.stream()
                                        .filter(exercise -> exercise.name().equalsIgnoreCase(local.name()))
                                        .findFirst()));
            }
        });
    }

    private void push(RemoteCourse course, LocalExercise local, Optional<Exercise> listed) {
        if (!ExerciseNames.isValid(local.name())) {
            throw new InvalidInputException(
                    "",
                    "its name must be 1 to 60 letters, digits, dots, hyphens and underscores, and start with a letter or digit");
        }
        ExerciseText mine = local.read();
        SyncState state = new SyncState(local.folder(), course.id());
        Optional<Synced> synced = state.of(listed.map(Exercise::name).orElse(local.name()));
        if (listed.isEmpty() && synced.isPresent() && !force) {
            fail("CONFLICT", local.file() + ": it was deleted on the server. Delete it here, or push with --force");
            return;
        }
        if (listed.isPresent() && listed.get().version() > 0) {
            Exercise theirs = listed.get();
            String theirHash = course.published(theirs).hash();
            if (theirHash.equals(mine.hash())) {
                state.record(theirs, theirHash);
                report("unchanged", local, theirs, course.uses(theirs));
                return;
            }
            boolean theyChanged =
                    synced.filter(last -> last.hash().equals(theirHash)).isEmpty();
            if (theyChanged && !force) {
                if (synced.filter(last -> last.hash().equals(mine.hash())).isPresent()) {
                    say("behind", local.file() + ": the server has a newer version, " + theirs.version() + ". Pull it");
                } else {
                    fail(
                            "CONFLICT",
                            local.file() + ": the server's version " + theirs.version()
                                    + synced.map(last -> " has changed since your version " + last.version())
                                            .orElse(" was never pulled here")
                                    + ". Pull and merge it, or overwrite it with --force");
                }
                return;
            }
        }
        publish(course, local, mine, listed, state);
    }

    private void publish(
            RemoteCourse course, LocalExercise local, ExerciseText mine, Optional<Exercise> listed, SyncState state) {
        List<ExerciseText.Reference> missing = mine.missingFigures();
        missing.forEach(figure -> fail(
                "FAULT",
                local.file() + ":" + figure.line() + ": " + Words.quote(figure.name())
                        + " is not a file in the folder “figures” beside it"));
        if (!missing.isEmpty()) {
            return;
        }
        Map<String, String> names = new HashMap<>();
        mine.figures().forEach((name, bytes) -> names.put(name, upload(course, name, bytes)));
        String source = mine.renaming(name -> names.getOrDefault(name, name));
        Exercise exercise = listed.orElseGet(() -> course.create(local.name(), source));
        // Else a new exercise would stay there as a draft, and the next push would keep that for someone's work.
        Runnable undo = listed.isEmpty() ? () -> course.delete(exercise) : () -> {};
        RemoteCourse.Publication result;
        try {
            result = course.publish(exercise, source, note);
        } catch (ApiClient.Refusal e) {
            // A conflict or a server's fault may follow a publication that did succeed.
            if (e.status != 409 && e.status < 500) {
                undo.run();
            }
            throw e;
        }
        result.faults()
                .forEach(fault -> fail(
                        "FAULT",
                        local.file() + (fault.line() > 0 ? ":" + fault.line() : "") + ": "
                                + (fault.field().isEmpty() ? "" : fault.field() + ": ") + fault.cause()));
        if (result.faults().isEmpty()) {
            report(exercise.version() == 0 ? "created" : "published", local, result.exercise(), result.uses());
            result.notes().forEach(text -> say("note", local.file() + ": " + text));
            state.record(result.exercise(), mine.hash());
        } else {
            undo.run();
        }
    }

    private static String upload(RemoteCourse course, String name, byte[] bytes) {
        try {
            return course.upload(name.substring(name.lastIndexOf('/') + 1), bytes);
        } catch (ApiClient.Refusal e) {
            throw new InvalidInputException("figures/" + name, String.valueOf(e.getMessage()));
        }
    }

    private void report(String outcome, LocalExercise local, Exercise exercise, List<RemoteCourse.Use> uses) {
        say(outcome, local.file() + " (version " + exercise.version() + ")");
        noteDraft(local, exercise);
        uses.stream()
                .filter(use -> use.version() < exercise.version())
                .forEach(use -> say(
                        "note",
                        local.file() + ": the assignment " + Words.quote(use.assignment()) + " still uses version "
                                + use.version()));
    }

    private static List<LocalExercise> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(new LocalExercise(path));
        }
        List<LocalExercise> files = LocalExercise.under(path);
        if (files.isEmpty()) {
            throw new InvalidInputException(path.toString(), "holds no .yaml files");
        }
        return files;
    }
}
