package org.pinchlab.internal.classroom.backup;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A SQLite file in the making, which only its owner can read. It is deleted unless it is published. */
record PartFile(Path path) implements AutoCloseable {
    static PartFile beside(Path destination) throws IOException {
        Path folder = destination.toAbsolutePath().getParent();
        PartFile part = new PartFile(Files.createTempFile(folder, ".pinchlab-", ".part"));
        // For Ctrl+C.
        Sqlite.files(part.path).forEach(file -> file.toFile().deleteOnExit());
        return part;
    }

    /** Files.copy between two paths would take over the original's permissions. */
    void fillFrom(Path original) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            Files.copy(original, out);
        }
    }

    /** Gives it its name once it is on disk, and never in another file's place. */
    void publish(Path destination) throws IOException {
        try (FileChannel file = FileChannel.open(path, WRITE)) {
            file.force(true);
        }
        try {
            // Unlike a rename, a link fails if the name has been taken meanwhile.
            Files.createLink(destination, path);
        } catch (FileAlreadyExistsException taken) {
            throw taken;
        } catch (FileSystemException | UnsupportedOperationException noLinks) {
            Files.move(path, destination);
        }
        Files.deleteIfExists(path);
        try (FileChannel folder = FileChannel.open(path.getParent(), READ)) {
            folder.force(true);
        } catch (IOException ignored) {
            // Windows and some network file systems cannot flush a folder.
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : Sqlite.files(path)) {
            Files.deleteIfExists(file);
        }
    }
}
