package org.pinchlab.internal.app;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.pinchlab.InvalidInputException;

/** Writes a file whole or not at all, and never through a link. */
final class SafeFiles {
    private SafeFiles() {}

    /** {@code name} is a plain name, or one in a subfolder. */
    static void write(Path folder, String name, byte[] bytes) {
        try {
            Path file = folder.toRealPath().resolve(name);
            Path parent = requireNonNull(file.getParent());
            if (Files.isSymbolicLink(parent) || Files.isSymbolicLink(file)) {
                throw new InvalidInputException(name, "is not written, since a link would lead it elsewhere");
            }
            Path partial = Files.createDirectories(parent).resolve(".pinchlab-" + UUID.randomUUID());
            try {
                Files.move(Files.write(partial, bytes, CREATE_NEW), file, ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new InvalidInputException(name, "cannot be written: " + e.getMessage());
        }
    }
}
