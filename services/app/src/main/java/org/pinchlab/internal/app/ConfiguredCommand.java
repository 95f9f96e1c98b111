package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command for a server's own data. Each of its flags can also be set in the environment: --some-name as PINCHLAB_SOME_NAME. */
abstract class ConfiguredCommand extends Subcommand {
    private static final String PASSWORD_VARIABLE = "PINCHLAB_DATABASE_PASSWORD";

    @ParentCommand
    @Nullable
    Main main;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where SQLite's database is kept. Default: ${DEFAULT-VALUE}.")
    Path data = Path.of("pinchlab-data");

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "PostgreSQL in its place, as postgresql://user@host:5432/name. The password is read from "
                    + PASSWORD_VARIABLE + ".")
    @Nullable
    String database;

    static String variable(String flag) {
        return "PINCHLAB_" + flag.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
    }

    /** The arguments, which start with the command's name, with what the environment sets and they do not. */
    static String[] completed(CommandSpec command, List<String> arguments, Map<String, String> environment) {
        List<String> all = new ArrayList<>(arguments);
        for (OptionSpec option : command.options()) {
            String flag = option.longestName();
            String value = environment.getOrDefault(variable(flag), "");
            if (!value.isEmpty()
                    && !option.usageHelp()
                    && arguments.stream().noneMatch(given -> given.equals(flag) || given.startsWith(flag + "="))) {
                all.add(1, flag + "=" + value);
            }
        }
        return all.toArray(String[]::new);
    }

    Optional<String> setting(String variable) {
        return Optional.ofNullable(requireNonNull(main).environment.get(variable))
                .filter(text -> !text.isEmpty());
    }

    /** The one that the flags name, whether or not it is there yet. */
    Storage storage() {
        // Either could be meant, and the wrong one would be used silently. A folder in the environment is only a
        // default.
        if (database != null
                && requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--data")
                && !setting(variable("--data")).map(Path::of).equals(Optional.of(data))) {
            throw new InvalidInputException(
                    "--data", "cannot be used together with --database or " + variable("--database"));
        }
        try {
            return database == null ? SqliteFile.in(data) : postgres(database);
        } catch (InvalidInputException e) {
            throw e.under("--database");
        }
    }

    PostgresDatabase postgres(String url) {
        return new PostgresDatabase(url, setting(PASSWORD_VARIABLE).orElse(null));
    }

    Storage existingStorage() {
        Storage storage = storage();
        if (storage instanceof SqliteFile sqlite && !Files.isRegularFile(sqlite.file())) {
            throw new InvalidInputException("--data", data + " holds no Pinchlab database");
        }
        return storage;
    }

    /** Makes the data folder if it is needed and not there. */
    Storage writableStorage() {
        if (database == null) {
            try {
                if (!Files.isDirectory(data)) {
                    Files.createDirectories(data);
                }
            } catch (IOException e) {
                throw new InvalidInputException("--data", data + " is not a folder and cannot be made one");
            }
            if (!Files.isWritable(data)) {
                throw new InvalidInputException("--data", data + " cannot be written to");
            }
        }
        return storage();
    }
}
