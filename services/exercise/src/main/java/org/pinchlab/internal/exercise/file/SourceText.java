package org.pinchlab.internal.exercise.file;

import java.util.List;
import org.pinchlab.InvalidInputException;

/** A file's text, less what differs from one editor to the next. */
record SourceText(String text) {
    static SourceText of(String saved) {
        // A mark is left in the middle where one file is pasted into another, and DOS ends a file with Ctrl-Z.
        SourceText source = new SourceText(saved.replace("\ufeff", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceFirst("\u001a\\z", ""));
        source.checkCharacters();
        return source;
    }

    private void checkCharacters() {
        if (text.indexOf('\0') >= 0 || text.startsWith("ï»¿")) {
            throw error(
                    Math.max(0, text.indexOf('\0')),
                    "the file was opened in another encoding than it was saved in. Save it as UTF-8, and open it again");
        }
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            if ((Character.isISOControl(character) && "\n\t\u0085".indexOf(character) < 0)
                    || Character.getType(character) == Character.SURROGATE
                    || character == 0xFFFE
                    || character == 0xFFFF) {
                throw error(
                        at,
                        "holds the invisible character U+%04X. Delete it, or type the line again".formatted(character));
            }
        }
    }

    /** A wrong decoding leaves U+FFFD for each character that it loses, such as the ° of °C. */
    List<String> cautions() {
        int at = text.indexOf('\ufffd');
        return at < 0
                ? List.of()
                : List.of("line " + lineAt(at) + ": a character was lost when the file was opened. Type it again");
    }

    /** Empty beyond the file. */
    String line(int number) {
        return number < 1 ? "" : text.lines().skip(number - 1L).findFirst().orElse("");
    }

    private InvalidInputException error(int at, String reason) {
        return new InvalidInputException("line " + lineAt(at), reason);
    }

    private long lineAt(int at) {
        return 1 + text.chars().limit(at).filter(character -> character == '\n').count();
    }
}
