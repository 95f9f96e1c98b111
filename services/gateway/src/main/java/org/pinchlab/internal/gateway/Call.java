package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.gateway.request.JsonBody;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;

/** One API request, with what its handler needs from it. */
record Call(RoutingContext context) {
    /** Beyond this, parsing a body and writing its reply would hold up an event loop. */
    private static final int LARGE_BODY = 16 * 1024;

    private static final int LONGEST_ADDRESS = 64;

    /** A class's browsers send few different headers, and reading one is slow. The weight is in characters. */
    private static final Cache<String, NumberFormat> FORMATS = Caffeine.newBuilder()
            .maximumWeight(100_000)
            .weigher((String header, NumberFormat format) -> header.length())
            .build();

    private static final String CLIENT = "client";
    private static final String USER = "user";
    private static final String ARRIVAL = "arrival";
    private static final String LARGE = "large";

    /** No body is a form. Left in place, the form type that curl sends by default would have it decoded as a form. */
    static void begin(RoutingContext context, boolean behindProxy) {
        // Only the last entry is the proxy's own word. The client can have written those before it.
        String forwarded =
                behindProxy ? String.join(",", context.request().headers().getAll("X-Forwarded-For")) : "";
        String last = forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
        if (!last.isEmpty()) {
            context.put(CLIENT, Words.cut(last, LONGEST_ADDRESS));
        }
        context.request().headers().remove(HttpHeaders.CONTENT_TYPE);
        context.next();
    }

    /** Notes the time once the last byte is here. At the first, a request could be begun in time and finished long after. */
    static void arrive(RoutingContext context) {
        context.put(ARRIVAL, Instant.now()).next();
    }

    static void expectLarge(RoutingContext context) {
        context.put(LARGE, true).next();
    }

    /** A route's handler that replies with JSON. */
    static Handler<RoutingContext> json(Function<Call, Future<?>> endpoint) {
        return context -> {
            Call call = new Call(context);
            endpoint.apply(call)
                    .compose(reply -> call.sized(() -> Json.bytes(reply)))
                    .onSuccess(bytes -> context.response()
                            .putHeader("Content-Type", "application/json")
                            .putHeader("Cache-Control", "no-store")
                            .end(Buffer.buffer(bytes)))
                    .onFailure(context::fail);
        };
    }

    /** A route's handler that replies with a file to save. */
    static Handler<RoutingContext> file(Function<Call, Future<SavedFile>> endpoint) {
        return context -> endpoint.apply(new Call(context))
                .onSuccess(file -> context.response()
                        .putHeader("Content-Type", file.contentType())
                        .putHeader("Content-Disposition", attachment(file.name()))
                        .putHeader("Cache-Control", "no-store")
                        .end(Buffer.buffer(file.bytes())))
                .onFailure(context::fail);
    }

    /** RFC 6266: a plain name for old clients, then the true one. */
    private static String attachment(String name) {
        return "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(
                        name.replaceAll("[^A-Za-z0-9 ._()-]", "_"),
                        URLEncoder.encode(name, UTF_8).replace("+", "%20"));
    }

    <T> Future<T> body(Function<JsonFields, T> reader) {
        return sized(() -> reader.apply(JsonBody.parse(bytes())));
    }

    /** Reads a body that is a file, or becomes one. Even a small one may expand, so this is never on an event loop. */
    <T> Future<T> upload(Function<byte[], T> reader) {
        context.put(LARGE, true);
        return offLoop(() -> reader.apply(bytes()));
    }

    <T> Future<T> offLoop(Supplier<T> work) {
        return context.vertx().executeBlocking(work::get, false);
    }

    private byte[] bytes() {
        Buffer body = context.body().buffer();
        return body == null ? new byte[0] : body.getBytes();
    }

    private <T> Future<T> sized(Supplier<T> work) {
        return context.body().length() > LARGE_BODY || context.get(LARGE, false)
                ? offLoop(work)
                : Future.succeededFuture().map(now -> work.get());
    }

    void admit(User user) {
        context.put(USER, user).next();
    }

    User user() {
        return context.get(USER);
    }

    Instant arrival() {
        return context.get(ARRIVAL);
    }

    @Nullable
    String header(String name) {
        return context.request().getHeader(name);
    }

    @Nullable
    String query(String name) {
        return context.queryParams().get(name);
    }

    <E extends Enum<E>> E query(String name, E otherwise) {
        String text = query(name);
        try {
            return text == null ? otherwise : EnumNames.parse(otherwise.getDeclaringClass(), text);
        } catch (InvalidInputException e) {
            throw e.under(name);
        }
    }

    String path(String name) {
        return context.pathParam(name);
    }

    Lookup lookup(String name) {
        return new Lookup(user(), path(name));
    }

    Lookup.Within lookup(String parent, String name) {
        return new Lookup.Within(user(), path(parent), path(name));
    }

    static int wholeNumber(String name, String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new InvalidInputException(name, "must be a whole number");
        }
        return Integer.parseInt(text);
    }

    String client() {
        return context.get(CLIENT, context.request().remoteAddress().hostAddress());
    }

    /** The user's own setting, else that of their browser's language. */
    NumberFormat numberFormat() {
        return user().numberFormat() == NumberFormat.UNKNOWN
                ? FORMATS.get(Objects.requireNonNullElse(header("Accept-Language"), ""), NumberFormat::ofLanguages)
                : user().numberFormat();
    }
}
