package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.quantities.NumberFormat;

/** Answers by part id, exactly as they were sent, and the number format that they are read in. */
public record Answers(Map<String, JsonNode> typed, NumberFormat format) {
    public static Answers ofTexts(Map<String, String> texts, NumberFormat format) {
        Map<String, JsonNode> typed = new LinkedHashMap<>();
        texts.forEach((id, text) -> typed.put(id, TextNode.valueOf(text)));
        return new Answers(typed, format);
    }

    public static boolean isBlank(JsonNode answer) {
        return answer.isNull() || (answer.isTextual() && answer.textValue().isBlank());
    }

    /** One answer as the network that was marked. Refuses any other. */
    public static Network network(JsonNode answer) {
        return NetworkMarker.read(answer);
    }
}
