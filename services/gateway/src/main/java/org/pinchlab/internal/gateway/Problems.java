package org.pinchlab.internal.gateway;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.Words;

/** Turns every failure into an RFC 9457 problem document. */
final class Problems {
    private record ProblemDocument(
            String type,
            String title,
            int status,
            String detail,
            @Nullable String field) {}

    private Problems() {}

    static void send(RoutingContext context) {
        Throwable failure = context.failure();
        if (context.response().headWritten() || context.response().closed()) {
            return;
        }
        if (failure == null || context.statusCode() / 100 == 4) {
            send(context, context.statusCode());
            return;
        }
        Refusal refusal = Refusal.of(failure);
        if (refusal.retryAfter() > 0) {
            context.response().putHeader("Retry-After", String.valueOf(refusal.retryAfter()));
        }
        send(context.response(), status(refusal.reason()), refusal.detail(), refusal.field());
    }

    /** For what the router turns down itself. */
    static void send(RoutingContext context, int status) {
        String detail = switch (status) {
            case 404 -> "There is nothing at " + Words.quote(context.request().path()) + ".";
            case 405 ->
                context.request().method() + " is not allowed at "
                        + Words.quote(context.request().path()) + ".";
            case 413 -> "body: is larger than the limit of " + GatewayVerticle.MAX_BODY / (1 << 20) + " MiB";
            default -> "The request's address or headers are malformed.";
        };
        send(context.response(), status, detail, status == 413 ? "body" : "");
    }

    /** For a request that is not valid HTTP. */
    static void sendMalformed(HttpServerRequest request) {
        send(request.response(), 400, "The request is not valid HTTP, or its address or headers are too long.", "");
        request.connection().close();
    }

    private static void send(HttpServerResponse response, int status, String detail, String field) {
        if (status == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        ProblemDocument problem = new ProblemDocument(
                "about:blank",
                HttpResponseStatus.valueOf(status).reasonPhrase(),
                status,
                detail,
                field.isEmpty() ? null : field);
        response.setStatusCode(status)
                .putHeader("Content-Type", "application/problem+json")
                .putHeader("Cache-Control", "no-store")
                .end(Buffer.buffer(Json.bytes(problem)));
    }

    static int status(Refusal.Reason reason) {
        return switch (reason) {
            case MALFORMED -> 400;
            case NOT_SIGNED_IN -> 401;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case INVALID -> 422;
            case TOO_MANY -> 429;
            case FAILED -> 500;
            case UNAVAILABLE -> 503;
        };
    }
}
