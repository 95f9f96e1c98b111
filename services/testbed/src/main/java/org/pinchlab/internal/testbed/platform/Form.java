package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.Collectors;

/** What a browser would post, and where. */
public record Form(String action, Map<String, String> fields) {
    public Form {
        fields = Map.copyOf(fields);
    }

    /** The fields as application/x-www-form-urlencoded. */
    public String body() {
        return fields.entrySet().stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** A page that posts the form as soon as it loads. */
    Reply page() {
        StringBuilder html = new StringBuilder("<form method='post' action='" + Reply.escape(action) + "'>");
        fields.forEach((name, value) -> html.append(
                "<input type='hidden' name='%s' value='%s'>".formatted(Reply.escape(name), Reply.escape(value))));
        return Reply.page("Launching", html + "</form><script>document.forms[0].submit()</script>");
    }
}
