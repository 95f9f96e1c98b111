package org.pinchlab.internal.exercise.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.quantities.Json;

/** Reads an author's test. */
record TestReader(List<Part> parts, StepsReader steps) {
    private static final int MAX_ENTRIES = 200;

    Exercise.AuthorTest read(YamlNode node) {
        node.allowOnly("variant", "answers", "expect");
        String variant = node.textOr("variant", "0");
        if (!variant.matches("[0-9]{1,15}")) {
            throw node.required("variant").error("must be a whole number, 0 or more");
        }
        Map<String, String> expect = new LinkedHashMap<>();
        node.required("expect").entries(MAX_ENTRIES).forEach((id, value) -> expect.put(id, value.textOrBlank()));
        if (expect.isEmpty()) {
            throw node.required("expect").error("expects nothing, so the test could not fail");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, Drawing> networks = new LinkedHashMap<>();
        node.required("answers").entries(MAX_ENTRIES).forEach((id, answer) -> {
            Part part = parts.stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElse(null);
            if (part instanceof NetworkPart asked && !answer.isText()) {
                networks.put(id, DrawingReader.design(answer, asked.brief(), steps));
            } else {
                texts.put(
                        id,
                        answer.isText() || part instanceof NumberPart
                                ? answer.textOrBlank()
                                : Json.write(plain(answer)));
            }
        });
        return new Exercise.AuthorTest(
                node.path(),
                Long.parseLong(variant),
                Collections.unmodifiableMap(texts),
                networks,
                Collections.unmodifiableMap(expect));
    }

    /** Lists, maps and texts, ready to be written as JSON. */
    private static Object plain(YamlNode node) {
        if (node.isText()) {
            return node.textOrBlank();
        }
        if (node.isList()) {
            return node.items(MAX_ENTRIES).stream().map(TestReader::plain).toList();
        }
        Map<String, Object> entries = new LinkedHashMap<>();
        node.entries(MAX_ENTRIES).forEach((name, value) -> entries.put(name, plain(value)));
        return entries;
    }
}
