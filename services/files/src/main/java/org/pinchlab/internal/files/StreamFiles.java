package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.DecodedText;
import org.pinchlab.internal.files.grid.XlsxSheets;
import org.pinchlab.internal.files.table.TableFile;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads a stream table from a file as someone saved it. Its bytes tell its format, not its name. See docs/files.md. */
public final class StreamFiles {
    /** What comes with text that was copied from a chat or a README. */
    private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```[a-zA-Z]*+ *+$");

    private static final Pattern JSON_START = Pattern.compile("(?:\\s*+//.*+){0,100}+\\s*+\\{");

    private StreamFiles() {}

    public static StreamFile read(byte[] bytes, ReadOptions options) {
        Notes notes = new Notes();
        Deadline deadline = Deadline.forBytes(bytes.length);
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            return TableFile.ofWorkbook(XlsxSheets.read(bytes, deadline), options, notes);
        }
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
        if (decoded.legacy()) {
            notes.add("The file is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.");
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

    private static boolean startsWith(byte[] bytes, int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }
}
