package org.pinchlab.internal.app;

import java.util.Locale;
import org.pinchlab.internal.classroom.backup.Contents;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;

/** A command that copies a whole database, and says what it copied. */
abstract class CopyCommand extends ConfiguredCommand {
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
