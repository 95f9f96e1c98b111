package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.sun.net.httpserver.Headers;
import java.net.URI;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An HTTP request, read whole. {@code numbers} are those in its path. */
record Request(String method, URI uri, Headers headers, String body, List<Integer> numbers) {
    static Map<String, String> parameters(@Nullable String encoded) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(encoded, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                String earlier = parameters.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
                require(earlier == null, parts[0] + " must come only once");
            }
        }
        return parameters;
    }

    Map<String, String> query() {
        return parameters(uri.getRawQuery());
    }

    /** The parameter in the query, or an empty string. */
    String query(String name) {
        return query().getOrDefault(name, "");
    }

    Map<String, String> form() {
        return parameters(bodyOfType("application/x-www-form-urlencoded"));
    }

    String bodyOfType(String type) {
        require(header("Content-Type").replaceFirst(";.*", "").equals(type), "Content-Type must be " + type);
        return body;
    }

    /** The header, or an empty string. */
    String header(String name) {
        return Objects.requireNonNullElse(headers.getFirst(name), "");
    }

    String bearer() {
        require(header("Authorization").startsWith("Bearer "), 401, "Authorization must hold a bearer token");
        return header("Authorization").substring("Bearer ".length());
    }
}
