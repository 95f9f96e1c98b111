package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.backup.Contents;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;

/** A command that copies a whole database, and says what it copied. */
abstract class CopyCommand extends ConfiguredCommand {
    /** PostgreSQL would win silently, and the wrong database be copied. A folder that the environment names is only a default. */
    @Override
    Storage storage() {
        if (database != null
                && requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--data")
                && !setting(variable("--data")).map(Path::of).equals(Optional.of(data))) {
            throw new InvalidInputException(
                    "--data", "cannot be used together with --database or " + variable("--database"));
        }
        return super.storage();
    }

    static String place(Storage storage) {
        return storage instanceof SqliteFile sqlite
                ? sqlite.file().toAbsolutePath().normalize().toString()
                : storage.toString();
    }

    void describe(Contents contents) {
        out().printf(
                        "It holds %s, %s and %s: %s of schema %s.%n",
                        count(contents.courses(), "course"),
                        count(contents.accounts(), "account"),
                        count(contents.submissions(), "submission"),
                        count(contents.rows(), "row"),
                        contents.schema());
        if (!contents.leftOut().isEmpty()) {
            out().println("Tables that are not Pinchlab's were left out: " + String.join(", ", contents.leftOut()));
        }
        if (contents.replaced() > 0) {
            out().println("PostgreSQL cannot hold the character U+0000. It became U+FFFD in "
                    + count(contents.replaced(), "value") + ".");
        }
    }

    private static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }
}
