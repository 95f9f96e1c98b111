package org.pinchlab.internal.files.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Stores each formula's result beside it, for viewers that do not calculate. fastexcel has no way to. */
final class CachedResults {
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
    private static final Pattern FORMULA = Pattern.compile("<c r=\"([A-Z]+\\d+)\"([^>]*)>(<f>[^<]*</f>)");

    private CachedResults() {}

    /** {@code sheets} are the workbook's first ones, in order. */
    static byte[] add(byte[] workbook, List<FormulaSheet> sheets) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipOutputStream out = new ZipOutputStream(packed)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                Matcher name = SHEET.matcher(part.getName());
                int index = name.matches() ? Integer.parseInt(name.group(1)) - 1 : sheets.size();
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream content = in.getInputStream(part)) {
                    byte[] xml = content.readAllBytes();
                    out.write(index < sheets.size() ? add(xml, sheets.get(index).results()) : xml);
                }
            }
        }
        return packed.toByteArray();
    }

    private static byte[] add(byte[] xml, Map<String, String> results) {
        return FORMULA.matcher(new String(xml, UTF_8))
                .replaceAll(cell -> {
                    String result = requireNonNull(results.get(cell.group(1)));
                    String type = result.equals(FormulaSheet.NONE) ? " t=\"str\"" : "";
                    return "<c r=\"$1\"$2" + type + ">$3<v>" + result + "</v>";
                })
                .getBytes(UTF_8);
    }
}
