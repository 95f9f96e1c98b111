package org.pinchlab.internal.app;

import java.nio.file.Path;
import org.pinchlab.internal.classroom.backup.Backup;
import org.pinchlab.internal.classroom.backup.Contents;
import org.pinchlab.internal.classroom.db.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes all the data to one file. The server may be running.")
final class BackupCommand extends CopyCommand {
    @Parameters(paramLabel = "FILE", description = "A file that is not there yet.")
    Path file = Path.of("");

    @Override
    public Integer call() {
        Storage source = existingStorage();
        Contents contents = Backup.take(source, file);
        out().println("Backed up " + place(source) + " to " + file + ".");
        describe(contents);
        return 0;
    }
}
