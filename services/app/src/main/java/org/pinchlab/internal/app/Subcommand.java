package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints, and gives an exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    static int within(String flag, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(flag, "must be from " + least + " to " + most);
        }
        return value;
    }
}
