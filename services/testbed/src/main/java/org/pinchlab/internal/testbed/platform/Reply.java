package org.pinchlab.internal.testbed.platform;

import java.util.HashMap;
import java.util.Map;

/** An HTTP reply. */
record Reply(int status, Map<String, String> headers, String body) {
    static Reply json(Object value) {
        return json(200, value);
    }

    static Reply json(int status, Object value) {
        return new Reply(status, Map.of("Content-Type", "application/json; charset=utf-8"), Json.write(value));
    }

    static Reply empty() {
        return new Reply(200, Map.of(), "");
    }

    static Reply page(String title, String html) {
        return new Reply(
                200,
                Map.of("Content-Type", "text/html; charset=utf-8", "Cache-Control", "no-store"),
                "<!doctype html><html lang='en'><title>%s</title><body>%s</body></html>"
                        .formatted(escape(title), html));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, body);
    }
}
