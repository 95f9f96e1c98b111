package org.pinchlab.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.files.grid.DecodedText;

/** Reads the files named on the command line, however they were encoded. */
final class TextFiles {
    private static final int MAX_BYTES = 16 << 20;

    private TextFiles() {}

    /** Reads a file's text with {@code reader}, and puts the file's name on any error. */
    static <T> T read(Path file, Function<String, T> reader) {
        return readBytes(file, bytes -> reader.apply(DecodedText.of(bytes).text()));
    }

    static <T> T readBytes(Path file, Function<byte[], T> reader) {
        try {
            return reader.apply(bytes(file));
        } catch (InvalidInputException | RefusedException e) {
            throw new InvalidInputException(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private static byte[] bytes(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InvalidInputException("", "the file is larger than " + (MAX_BYTES >> 20) + " MiB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("", "there is no such file");
        } catch (IOException e) {
            throw new InvalidInputException(
                    "", Files.isDirectory(file) ? "this is a folder, not a file" : "the file cannot be read");
        }
    }
}
