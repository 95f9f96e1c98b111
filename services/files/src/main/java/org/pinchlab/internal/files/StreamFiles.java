package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.DecodedText;
import org.pinchlab.internal.files.grid.FileContent;
import org.pinchlab.internal.files.grid.XlsxSheets;
import org.pinchlab.internal.files.table.TableFile;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads a stream table from a file as someone saved it. Its bytes tell its format, not its name. See docs/files.md. */
public final class StreamFiles {
    private static final Pattern JSON_START = Pattern.compile("(?:\\s*+//.*+){0,100}+\\s*+\\{");

    private StreamFiles() {}

    public static StreamFile read(byte[] bytes, ReadOptions options) {
        Notes notes = new Notes();
        Deadline deadline = Deadline.forBytes(bytes.length);
        if (FileContent.isWorkbook(bytes)) {
            return TableFile.ofWorkbook(XlsxSheets.read(bytes, deadline), options, notes);
        }
        DecodedText decoded = FileContent.text(bytes);
        String text = decoded.text();
        if (decoded.legacy()) {
            notes.add(FileContent.codePageNote("Windows-1252"));
        }
        Matcher json = JSON_START.matcher(text);
        if (!json.lookingAt()) {
            return TableFile.ofText(text, deadline, options, notes);
        }
        JsonNode tree =
                JsonFields.parse((json.group().replaceAll("//.*", "") + text.substring(json.end())).getBytes(UTF_8));
        return OpenPinchJson.recognises(tree)
                ? OpenPinchJson.read(tree, options, notes)
                : RequestJson.read(JsonFields.of(tree), options, notes);
    }
}
