package org.pinchlab.internal.files.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Changes the titles under which an importer would misread a column of marks. */
final class ColumnTitles {
    /** Canvas passes over a column that has these words anywhere in its title, but only with these capitals. */
    private static final Pattern CANVAS_TOTAL =
            Pattern.compile("(?<=(?:Current|Final|Override) )(?:Score|Points|Grade|Status)");
    /** Canvas takes this for the ID of one of its assignments. */
    private static final Pattern CANVAS_ID = Pattern.compile(" \\((\\d+)\\)$");

    private ColumnTitles() {}

    static String forCanvas(String title) {
        String lowered =
                CANVAS_TOTAL.matcher(title).replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
        return CANVAS_ID.matcher(lowered).replaceFirst(" [$1]");
    }

    /** Numbers the repeats. Canvas would give them all the marks of the first. */
    static List<String> distinct(List<String> taken, List<String> titles) {
        Set<String> used = new HashSet<>(taken);
        List<String> distinct = new ArrayList<>();
        for (String title : titles) {
            String free = title;
            for (int n = 2; !used.add(free); n++) {
                free = title + " [" + n + "]";
            }
            distinct.add(free);
        }
        return distinct;
    }
}
