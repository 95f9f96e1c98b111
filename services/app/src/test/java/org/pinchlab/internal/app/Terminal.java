package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;

/** Runs a command with an environment of its own. */
final class Terminal {
    private Terminal() {}

    /** Gives all that it printed. */
    static String run(int exit, Map<String, String> environment, Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text);
        int actual = Main.run(
                environment,
                both,
                both,
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(actual).as(text.toString()).isEqualTo(exit);
        return text.toString();
    }
}
