package org.pinchlab.internal.files.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.pinchlab.InvalidInputException;

/** A workbook's parts, measured and packed again. The library trusts what it reads, so it sees only these. */
record XlsxPackage(ByteArrayOutputStream zip, boolean styled) {
    private static final int MAX_EXPANDED = 32 << 20;
    private static final int MAX_PARTS = 2000;
    private static final int MAX_ROW_CELLS = 16_384;
    private static final int MAX_FORMULA = 8192;
    private static final int MAX_DIGITS = 400;
    private static final Pattern NEEDED = Pattern.compile(
            "(?i)/?(?:\\[Content_Types]\\.xml|xl/(?:worksheets/|chartsheets/|_rels/)?[^/]+\\.(?:xml|rels))");
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");

    static XlsxPackage of(byte[] bytes) throws IOException, XMLStreamException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                ZipOutputStream out = new ZipOutputStream(packed)) {
            refuseOtherFormats(in);
            out.setLevel(Deflater.NO_COMPRESSION);
            List<ZipArchiveEntry> parts = Collections.list(in.getEntries());
            if (parts.size() > MAX_PARTS) {
                throw tooLarge("has more than " + MAX_PARTS + " parts");
            }
            int room = MAX_EXPANDED;
            for (ZipArchiveEntry part : parts) {
                if (NEEDED.matcher(part.getName()).matches()) {
                    byte[] xml = expand(in, part, room);
                    room -= xml.length;
                    check(xml);
                    out.putNextEntry(new ZipEntry(part.getName()));
                    out.write(xml);
                }
            }
            return new XlsxPackage(packed, in.getEntry("xl/styles.xml") != null);
        }
    }

    static InvalidInputException tooLarge(String cause) {
        return new InvalidInputException("", "the workbook " + cause + ". Copy the table to a new one");
    }

    private static void refuseOtherFormats(ZipFile zip) {
        String format = zip.getEntry("content.xml") != null
                ? "an OpenDocument file (.ods)"
                : zip.getEntry("xl/workbook.bin") != null
                        ? "a binary Excel workbook (.xlsb)"
                        : zip.getEntry("Index/Document.iwa") != null
                                ? "a Numbers file"
                                : zip.getEntry("word/document.xml") != null
                                        ? "a Word document"
                                        : zip.getEntry("[Content_Types].xml") == null ? "a zip archive" : null;
        if (format != null) {
            throw new InvalidInputException("", "this is " + format + ". Save the table as .xlsx or CSV");
        }
    }

    /** The size that a zip states may be false, so the bytes are counted. */
    private static byte[] expand(ZipFile zip, ZipArchiveEntry part, int room) throws IOException {
        if (part.getMethod() != ZipEntry.STORED && part.getMethod() != ZipEntry.DEFLATED) {
            throw new IOException("no workbook is compressed this way");
        }
        try (InputStream stream = zip.getInputStream(part)) {
            byte[] xml = stream.readNBytes(room + 1);
            if (xml.length > room) {
                throw tooLarge("expands to more than " + (MAX_EXPANDED >> 20) + " MiB");
            }
            return xml;
        }
    }

    /** A few bytes can name column two billion, or a number whose digits take minutes to read. */
    private static void check(byte[] xml) throws IOException, XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        int cells = 0;
        int depth = 0;
        boolean textual = false;
        while (reader.hasNext()) {
            reader.next();
            if (reader.isEndElement()) {
                depth--;
                cells = reader.getLocalName().equals("row") ? 0 : cells;
            } else if (reader.isStartElement()) {
                depth++;
                String element = reader.getLocalName();
                if (element.equals("c") && depth > 2) {
                    String address = reader.getAttributeValue(null, "r");
                    textual = "str".equals(reader.getAttributeValue(null, "t"));
                    require(++cells <= MAX_ROW_CELLS
                            && (address == null || ADDRESS.matcher(address).matches()));
                } else if (element.equals("f") || (element.equals("v") && !textual)) {
                    require(reader.getElementText().length() <= (element.equals("f") ? MAX_FORMULA : MAX_DIGITS));
                    depth--;
                }
                require(depth < 100);
            }
        }
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("beyond what a spreadsheet can hold");
        }
    }
}
