package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.files.grid.DecodedText;
import org.pinchlab.internal.quantities.EnumNames;

/** The kinds of figure that can be uploaded. The bytes tell the kind, and the file's own name is never trusted. */
enum Picture {
    PNG("image/png", "\\x89PNG\\r\\n\\x1a\\n.*"),
    JPG("image/jpeg", "\\xff\\xd8\\xff.*"),
    GIF("image/gif", "GIF8[79]a.*"),
    WEBP("image/webp", "RIFF....WEBP.*"),
    SVG("image/svg+xml", "(?!)");

    private static final int MAX_BYTES = 2 << 20;
    private static final int HASH_LENGTH = 20;

    private final String contentType;
    private final String signature;

    Picture(String contentType, String signature) {
        this.contentType = contentType;
        this.signature = signature;
    }

    /** The file's own stem, a hash of its content and the right ending. A name that has them already stays as it is. */
    static String name(String original, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException(
                    "", "the figure is larger than " + (MAX_BYTES >> 20) + " MiB. Scale it down");
        }
        String content = new String(bytes, ISO_8859_1);
        Picture kind = Stream.of(values())
                .filter(each -> Pattern.compile(each.signature, Pattern.DOTALL)
                        .matcher(content)
                        .matches())
                .findFirst()
                .orElseGet(() -> svg(bytes));
        String stem = original.toLowerCase(Locale.ROOT)
                .replaceFirst("(-[0-9a-f]{" + HASH_LENGTH + "})?\\.[^.]*$", "")
                .replaceAll("[^a-z0-9]+", "-");
        stem = stem.substring(0, Math.min(40, stem.length())).replaceAll("^-|-$", "");
        return (stem.isEmpty() ? "figure" : stem) + "-" + Sha256.hex(content).substring(0, HASH_LENGTH) + "."
                + EnumNames.of(kind);
    }

    static String contentType(String name) {
        return EnumNames.parse(Picture.class, name.substring(name.lastIndexOf('.') + 1)).contentType;
    }

    /** Only the first element is read, with no DTD. What makes an SVG harmless is how it is served. */
    private static Picture svg(byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        InvalidInputException refusal =
                new InvalidInputException("", "this is not a PNG, JPEG, GIF, WebP or SVG picture");
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(
                    new StringReader(DecodedText.of(bytes).text()));
            while (reader.hasNext() && !reader.isStartElement()) {
                reader.next();
            }
            if (reader.isStartElement()
                    && reader.getLocalName().equals("svg")
                    && "http://www.w3.org/2000/svg".equals(reader.getNamespaceURI())) {
                return SVG;
            }
        } catch (XMLStreamException | InvalidInputException notXml) {
            throw refusal;
        }
        throw refusal;
    }
}
