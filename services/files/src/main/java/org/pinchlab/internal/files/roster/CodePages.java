package org.pinchlab.internal.files.roster;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.grid.FileContent;

/** Excel saves CSV in the code page of its locale, and does not say which. Translated headings can tell. */
final class CodePages {
    private static final List<String> OTHERS = List.of(
            "Windows-1250", "Windows-1251", "Windows-1254", "Windows-31J", "GBK", "Windows-949", "MacRoman", "IBM850");
    private static final Pattern CELL_END = Pattern.compile("[\t;,|\"\r\n]");
    private static final int SEARCHED_BYTES = 4096;

    private CodePages() {}

    /** {@code western} is the text as Windows-1252, which stands unless another code page shows more headings. */
    static String decode(byte[] bytes, String western, Notes notes) {
        String best = "Windows-1252";
        long most = headings(bytes, best);
        boolean other = false;
        for (String name : OTHERS) {
            long count = Charset.isSupported(name) ? headings(bytes, name) : 0;
            if (count > most) {
                best = name;
                most = count;
                other = true;
            }
        }
        notes.add(FileContent.codePageNote(best));
        return other ? new String(bytes, Charset.forName(best)) : western;
    }

    private static long headings(byte[] bytes, String codePage) {
        return CELL_END.splitAsStream(
                        new String(bytes, 0, Math.min(bytes.length, SEARCHED_BYTES), Charset.forName(codePage)))
                .filter(Field::isSpelledRight)
                .distinct()
                .count();
    }
}
