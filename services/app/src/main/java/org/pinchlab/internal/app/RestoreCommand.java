package org.pinchlab.internal.app;

import java.nio.file.Path;
import org.pinchlab.internal.classroom.backup.Contents;
import org.pinchlab.internal.classroom.backup.Restore;
import org.pinchlab.internal.classroom.db.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fills a new data folder or an empty PostgreSQL database from a backup.")
final class RestoreCommand extends CopyCommand {
    @Parameters(paramLabel = "FILE", description = "A backup of either kind of database.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        Restore restore = Restore.from(file);
        Storage target = writableStorage();
        Contents contents = restore.into(target);
        out().println("Restored " + file + " to " + place(target)
                + (contents.schema().equals(restore.schema())
                        ? "."
                        : ", and migrated it from schema " + restore.schema() + "."));
        describe(contents);
        return 0;
    }
}
