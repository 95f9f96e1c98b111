package org.pinchlab.internal.files.roster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a person's name in the order in which it is spoken. */
final class Names {
    private static final String SUFFIX = "(?:[JS]r\\.?|I{2,3}|IV|Ph\\.?D\\.?)";
    private static final Pattern SORTABLE =
            Pattern.compile("([^,]++), ?+(?!" + SUFFIX + "$)([^,]++)(, ?" + SUFFIX + ")?");
    private static final Pattern FAMILY_FIRST =
            Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}ー]++");

    private Names() {}

    /** Any of the three may be empty, and {@code name} may be just the half that has no column of its own. */
    static String of(String name, String first, String last) {
        if (first.isEmpty() == last.isEmpty()) {
            return first.isEmpty() ? name : joined(first, last);
        }
        if ((" " + name.replace(',', ' ') + " ").contains(" " + first + last + " ") && name.contains(" ")) {
            return name;
        }
        return first.isEmpty() ? joined(name, last) : joined(first, name);
    }

    static boolean isSortable(String name) {
        return SORTABLE.matcher(name).matches();
    }

    /** “Last, First” as “First Last”. */
    static String spoken(String name) {
        Matcher parts = SORTABLE.matcher(name);
        return parts.matches()
                ? joined(parts.group(2).strip(), parts.group(1).strip())
                        + (parts.group(3) == null ? "" : parts.group(3))
                : name;
    }

    private static String joined(String first, String last) {
        return FAMILY_FIRST.matcher(first + last).matches() ? last + first : (first + " " + last).strip();
    }
}
