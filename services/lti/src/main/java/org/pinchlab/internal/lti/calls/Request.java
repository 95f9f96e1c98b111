package org.pinchlab.internal.lti.calls;

import org.jspecify.annotations.Nullable;

/** A call to a platform. With a body it is a POST. {@code limit} is the most bytes that its reply may have. */
public record Request(
        String url,
        String accept,
        @Nullable String contentType,
        String body,
        @Nullable String bearer,
        int limit) {
    public static final String JSON = "application/json";

    private static final int USUAL_LIMIT = 256 * 1024;

    public static Request get(String url, String accept) {
        return new Request(url, accept, null, "", null, USUAL_LIMIT);
    }

    public static Request post(String url, String contentType, String body) {
        return new Request(url, JSON + ", */*", contentType, body, null, USUAL_LIMIT);
    }

    public Request as(@Nullable String token) {
        return new Request(url, accept, contentType, body, token, limit);
    }

    public Request upTo(int bytes) {
        return new Request(url, accept, contentType, body, bearer, bytes);
    }
}
