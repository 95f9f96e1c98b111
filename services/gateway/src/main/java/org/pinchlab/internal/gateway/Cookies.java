package org.pinchlab.internal.gateway;

import io.vertx.core.http.Cookie;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cookies that a page keeps also within another site's frame. A browser that allows them holds them apart for each such site. */
final class Cookies {
    /** No neighbouring host can then set one. */
    private static final String PREFIX = "__Host-";

    private Cookies() {}

    static Optional<String> get(Call call, String name) {
        return Optional.ofNullable(call.context().request().getCookie(PREFIX + name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    /** With no {@code life}, it ends with the browser's session. Vert.x has no word for Partitioned. */
    static void set(Call call, String name, String value, @Nullable Duration life) {
        call.context()
                .response()
                .headers()
                .add(
                        "Set-Cookie",
                        PREFIX + name + "=" + value + "; Path=/; Secure; HttpOnly; SameSite=None; Partitioned"
                                + (life == null ? "" : "; Max-Age=" + life.toSeconds()));
    }

    static void drop(Call call, String name) {
        if (get(call, name).isPresent()) {
            set(call, name, "", Duration.ZERO);
        }
    }
}
