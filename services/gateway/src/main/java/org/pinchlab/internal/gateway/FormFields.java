package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** The fields of a posted form, or else of the query. */
record FormFields(Map<String, List<String>> all) {
    static FormFields of(Call call) {
        boolean posted = call.context().request().method().equals(HttpMethod.POST);
        String text = posted
                ? call.context().body().asString("UTF-8")
                : call.context().request().query();
        try {
            return new FormFields(
                    new QueryStringDecoder(Objects.requireNonNullElse(text, ""), UTF_8, false, 100, true).parameters());
        } catch (IllegalArgumentException e) {
            throw new RefusedException(Refusal.Reason.MALFORMED, "The request is not a form that can be read.");
        }
    }

    @Nullable
    String optional(String name) {
        String value = all.getOrDefault(name, List.of("")).get(0);
        return value.isEmpty() ? null : value;
    }

    String required(String name) {
        String value = optional(name);
        if (value == null) {
            throw new RefusedException(
                    Refusal.Reason.MALFORMED,
                    "The request has no " + name + ". This address is for a learning platform to call.");
        }
        return value;
    }
}
