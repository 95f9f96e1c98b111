package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.RefusedException;

/** Reads the files named on the command line, however they were encoded. */
final class TextFiles {
    private static final int MAX_BYTES = 16 << 20;

    private TextFiles() {}

    /** Reads a file's text with {@code reader}, and puts the file's name on any error. */
    static <T> T read(Path file, Function<String, T> reader) {
        try {
            return reader.apply(decode(bytes(file)));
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

    /** UTF-16 by its byte-order mark, else UTF-8, else Windows-1252, which is what Windows editors call ANSI. */
    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        String text;
        try {
            text = (mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException("", "this is not a text file. Save it as UTF-8 text; a workbook as CSV");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
}
