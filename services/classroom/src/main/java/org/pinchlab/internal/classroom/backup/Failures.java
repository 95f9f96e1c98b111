package org.pinchlab.internal.classroom.backup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.JdbiException;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.SqliteFile;

/** Turns what a disk or a database throws into one line for the user. */
final class Failures {
    interface Work<T> {
        T run() throws IOException, SQLException;
    }

    private Failures() {}

    /** The line is "{@code subject}: {@code failed}: the cause". */
    static <T> T explained(Object subject, String failed, Work<T> work) {
        try {
            return work.run();
        } catch (IOException | SQLException | JdbiException | FlywayException e) {
            throw new InvalidInputException(
                    subject.toString(),
                    failed + ": " + SqliteFile.whyNotLoaded(e).orElseGet(() -> cause(e)));
        }
    }

    private static String cause(Throwable failure) {
        Throwable cause = Sql.cause(failure);
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        } else if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " has been made meanwhile";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }
}
