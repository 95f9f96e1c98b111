package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that works on one course of a running server. */
abstract class RemoteCommand extends Subcommand {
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

    @Option(names = "--allow-http", description = "Sends the token unencrypted to another machine.")
    boolean allowHttp;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each request. Default: ${DEFAULT-VALUE}.")
    int timeout = 300;

    @ParentCommand
    @Nullable
    Main main;

    void withCourse(List<String> roles, Consumer<RemoteCourse> work) {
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
    }

    /** Titles and messages are other people's text, and must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
