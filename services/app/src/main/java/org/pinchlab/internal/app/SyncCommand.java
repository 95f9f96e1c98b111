package org.pinchlab.internal.app;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.pinchlab.InvalidInputException;
import picocli.CommandLine.Option;

/** What push and pull share: a line of report for each exercise. See docs/git.md. */
abstract class SyncCommand extends RemoteCommand {
    @Option(names = "--force", description = "Overwrites changes that were made on the other side.")
    boolean force;

    private boolean failed;

    /** Gives the exit code. */
    int sync(List<String> roles, Consumer<RemoteCourse> work) {
        withCourse(roles, work);
        return failed ? 1 : 0;
    }

    /** A fault in one exercise does not hold up the others. */
    void attempt(LocalExercise local, Runnable work) {
        try {
            work.run();
        } catch (ApiClient.Refusal e) {
            fail(e.status == 409 ? "CONFLICT" : "FAULT", local.file() + ": " + e.getMessage());
        } catch (InvalidInputException e) {
            fail("FAULT", (e.field().equals(local.file().toString()) ? "" : local.file() + ": ") + e.getMessage());
        }
    }

    /** By name in lower case, since some file systems tell no more. */
    static Map<String, LocalExercise> byName(List<LocalExercise> files) {
        Map<String, LocalExercise> byName = new HashMap<>();
        for (LocalExercise local : files) {
            LocalExercise other = byName.put(local.name().toLowerCase(Locale.ROOT), local);
            if (other != null) {
                throw new InvalidInputException(
                        "", other.file() + " and " + local.file() + " would be the same exercise. Rename one");
            }
        }
        return byName;
    }

    void noteDraft(LocalExercise local, RemoteCourse.Exercise exercise) {
        if (exercise.unpublished()) {
            say(
                    "note",
                    local.file() + ": the server has an unpublished draft that differs from this. It is kept there");
        }
    }

    void say(String outcome, String text) {
        out().println("%-9s %s".formatted(outcome, printable(text)));
    }

    void fail(String outcome, String text) {
        failed = true;
        say(outcome, text);
    }
}
