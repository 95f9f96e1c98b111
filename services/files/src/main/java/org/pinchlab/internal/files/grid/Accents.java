package org.pinchlab.internal.files.grid;

import java.util.regex.Pattern;

/** Normalising a pile of accents on one letter, or finding a word's end in it, takes the square of their number. */
public final class Accents {
    /** As many as Unicode's stream-safe text allows. */
    private static final int MOST = 30;

    private static final Pattern PILE = Pattern.compile("(%1$s{%2$d})%1$s++".formatted("[\\p{M}\\uff9e\\uff9f]", MOST));

    private Accents() {}

    public static String withoutPiles(String text) {
        return text.length() <= MOST ? text : PILE.matcher(text).replaceAll("$1");
    }
}
