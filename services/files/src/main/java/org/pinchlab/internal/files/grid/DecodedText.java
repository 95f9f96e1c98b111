package org.pinchlab.internal.files.grid;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * A text file's characters, however it was encoded.
 *
 * @param legacy whether some bytes were no Unicode, and were taken for Windows-1252, which Windows calls ANSI
 */
public record DecodedText(String text, boolean legacy) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    public static DecodedText of(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        DecodedText decoded = wide == null ? narrow(bytes) : new DecodedText(new String(bytes, wide), false);
        String text = decoded.text;
        if (text.indexOf('\0') >= 0) {
            long line = text.substring(0, text.indexOf('\0') + 1).lines().count();
            throw new InvalidInputException(
                    "", "this is not a text file: line " + line + " holds a zero byte. Save it as UTF-8 text");
        }
        if (wide != null && bytes.length % 2 != 0 && bytes[bytes.length - 1] != '\n') {
            throw new InvalidInputException("", "the file is UTF-16 text that was cut short");
        }
        int start = text.startsWith("\ufeff") ? 1 : 0;
        // DOS ends a file with Ctrl-Z, and a shell may add half a UTF-16 line end.
        boolean tail = text.endsWith("\u001a") || (wide != null && bytes.length % 2 != 0);
        return new DecodedText(text.substring(start, text.length() - (tail ? 1 : 0)), decoded.legacy);
    }

    /** UTF-16 is known by its mark, or else by the zero in every other byte of digits and separators. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
        }
        int sample = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= sample) {
            return null;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** Byte by byte, since a file edited in two programs can hold both encodings. */
    private static DecodedText narrow(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean legacy = false;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            legacy = true;
        }
        return new DecodedText(out.flip().toString(), legacy);
    }
}
