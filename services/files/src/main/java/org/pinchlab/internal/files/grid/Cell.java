package org.pinchlab.internal.files.grid;

import java.util.regex.Pattern;
import org.pinchlab.internal.quantities.Figures;

/** What one cell of a file holds. */
public sealed interface Cell {
    /** As a message would quote it; empty for a blank cell. */
    String text();

    record Text(String text) implements Cell {
        private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u200e\\u200f\\ufeff]");

        /** Without the spaces of any kind around it. */
        public static Text trimmed(String raw) {
            String text = Accents.withoutPiles(INVISIBLE.matcher(raw).replaceAll(""));
            int start = 0;
            int end = text.length();
            while (start < end && isSpace(text.charAt(start))) {
                start++;
            }
            while (start < end && isSpace(text.charAt(end - 1))) {
                end--;
            }
            return new Text(text.substring(start, end));
        }

        private static boolean isSpace(char c) {
            return Character.isWhitespace(c) || Character.isSpaceChar(c);
        }
    }

    /**
     * A workbook's number, which no decimal mark can confuse.
     *
     * @param suffix what its format shows after it
     * @param width the digits to which its format pads it with zeros
     */
    record Numeric(double value, String suffix, int width) implements Cell {
        public Numeric(double value, String suffix) {
            this(value, suffix, 0);
        }

        @Override
        public String text() {
            return Figures.of(value, 12);
        }
    }

    /** What looks like a number in a workbook, but must not be taken for one. */
    record Unusable(String text, String cause) implements Cell {}
}
