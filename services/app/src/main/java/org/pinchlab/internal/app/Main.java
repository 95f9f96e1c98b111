package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.pinchlab.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. It exits with 0 on success, 1 on a fault in the input and 2 on wrong usage. */
@Command(
        name = "pinchlab",
        description = "Teaches and grades heat integration.",
        subcommands = {
            ServeCommand.class,
            TargetCommand.class,
            GradeCommand.class,
            CheckCommand.class,
            ResetPasswordCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            PushCommand.class,
            PullCommand.class,
            SimulateCommand.class
        })
final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the release's number.")
    boolean version;

    final Map<String, String> environment;

    Main(Map<String, String> environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        // Netty's own resolver would open a UDP socket on every interface.
        System.setProperty("vertx.disableDnsResolver", "true");
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(System.getenv(), out, err, arguments);
    }

    static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main(environment));
        line.getCommandSpec().version("Pinchlab " + Main.class.getPackage().getImplementationVersion());
        CommandLine chosen =
                arguments.length == 0 ? null : line.getSubcommands().get(arguments[0]);
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InvalidInputException)) {
                        throw failure;
                    }
                    err.println("pinchlab: " + failure.getMessage());
                    return 1;
                })
                .execute(
                        chosen != null && chosen.getCommand() instanceof ConfiguredCommand
                                ? ConfiguredCommand.completed(chosen.getCommandSpec(), List.of(arguments), environment)
                                : arguments);
    }
}
