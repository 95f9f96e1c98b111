package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What push and pull share: the way to a course, and a line of report for each exercise. See docs/git.md. */
abstract class SyncCommand extends Subcommand {
    static final String TOKEN = "PINCHLAB_TOKEN";
    private static final String SERVER = "PINCHLAB_SERVER";

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Default: " + SERVER + ". The API token is read from " + TOKEN + ".")
    @Nullable
    String server;

    @Option(names = "--course", paramLabel = "COURSE", description = "Its id or title, if you teach more than one.")
    @Nullable
    String course;

    @Option(names = "--force", description = "Overwrites changes that were made on the other side.")
    boolean force;

    @Option(names = "--allow-http", description = "Sends the token unencrypted to another machine.")
    boolean allowHttp;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each request. Default: ${DEFAULT-VALUE}.")
    int timeout = 300;

    @ParentCommand
    @Nullable
    Main main;

    private boolean failed;

    /** Gives the exit code. */
    int withCourse(List<String> roles, Consumer<RemoteCourse> work) {
        Map<String, String> environment = requireNonNull(main).environment;
        String url = server == null ? environment.getOrDefault(SERVER, "") : server;
        if (url.isBlank()) {
            throw new InvalidInputException("", "name the server with --server or in " + SERVER);
        }
        ServerAddress address = ServerAddress.of(url, allowHttp);
        String token = environment.getOrDefault(TOKEN, "").strip();
        if (!token.matches("[!-~]+")) {
            throw new InvalidInputException(TOKEN, "must hold an API token. Make one on your account's page");
        }
        if (timeout < 1) {
            throw new InvalidInputException("--timeout", "must be at least 1");
        }
        try (ApiClient api = new ApiClient(address, token, Duration.ofSeconds(timeout))) {
            work.accept(RemoteCourse.choose(api, course, roles));
        } catch (ApiClient.Refusal | ApiClient.Failure e) {
            throw new InvalidInputException("", printable(String.valueOf(e.getMessage())));
        }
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

    /** Titles and messages are other people's text, and must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
