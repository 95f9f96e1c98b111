package org.pinchlab.internal.files.grid;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;

/** Tells a file's format by its bytes, not its name. */
public final class FileContent {
    /** What comes with text that was copied from a chat or a README. */
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```[a-zA-Z]*+ *+$");

    private FileContent() {}

    public static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    /** The text of a file that is no workbook. */
    public static DecodedText text(byte[] bytes) {
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    "",
                    "this is an old Excel workbook (.xls), or one with a password. Save it as .xlsx or CSV, with no password");
        }
        if (startsWith(bytes, '%', 'P', 'D', 'F')) {
            throw new InvalidInputException("", "this is a PDF. Copy the table's cells, or save them as .xlsx or CSV");
        }
        DecodedText decoded = DecodedText.of(bytes);
        String text = CODE_FENCE.matcher(decoded.text()).replaceAll("");
        if (text.isBlank()) {
            throw new InvalidInputException("", "the file is empty");
        }
        return new DecodedText(text, decoded.legacy());
    }

    public static String codePageNote(String codePage) {
        return "The file is not UTF-8, and is read as " + codePage + ". If names look wrong, save it as UTF-8.";
    }

    private static boolean startsWith(byte[] bytes, int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }
}
