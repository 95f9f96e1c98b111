package org.pinchlab.internal.lti.calls;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.ext.web.client.HttpRequest;
import io.vertx.ext.web.client.HttpResponse;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.ext.web.codec.BodyCodec;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.BoundedBody;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Words;

/** The only way out of the server. It calls none but the hosts that it is given, and follows no redirect. */
public final class PlatformClient {
    /** {@code links} are its Link headers. */
    public record Reply(Buffer body, List<String> links) {}

    /** For a whole call, from the look-up of its host to the last byte. */
    public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(1);
    private static final int LONGEST_QUOTE = 300;
    private static final Pattern TOKEN = Pattern.compile("[!-~]+");

    private final Vertx vertx;
    private final WebClientOptions options;
    private final Duration timeLimit;

    public PlatformClient(Vertx vertx, Duration timeLimit) {
        this.vertx = vertx;
        this.timeLimit = timeLimit;
        // Canvas refuses a call that has no user agent.
        this.options = new WebClientOptions()
                .setUserAgent("Pinchlab")
                .setFollowRedirects(false)
                .setKeepAlive(false)
                .setConnectTimeout((int) timeLimit.toMillis())
                .setMaxHeaderSize(32 * 1024);
    }

    /** Fails with a {@link CallFailure}, also for any status but 2xx. */
    public Future<Reply> send(List<String> hosts, Request request) {
        String origin;
        try {
            origin = Urls.origin("", request.url());
        } catch (InvalidInputException e) {
            return Future.failedFuture(
                    CallFailure.lasting("The platform gave an address that cannot be used: " + e.reason() + "."));
        }
        if (!hosts.contains(origin)) {
            return Future.failedFuture(
                    CallFailure.lasting(
                            origin
                                    + " is not among the platform's hosts, so it was not called. Pinchlab's administrator can add it."));
        }
        if (request.bearer() != null && !TOKEN.matcher(request.bearer()).matches()) {
            return Future.failedFuture(CallFailure.passing("The platform gave a token that cannot be sent."));
        }
        URI url = URI.create(URI.create(request.url()).toASCIIString());
        BoundedBody body = new BoundedBody(
                request.limit(),
                () -> CallFailure.passing(
                        "The platform's reply is longer than the limit of " + request.limit() / 1024 + " KiB."));
        // One for each call, since only closing it hangs up on a reply that has passed a limit.
        WebClient http = WebClient.create(vertx, options);
        // The JDK's look-up blocks, and Vert.x would make it on the event loop.
        return vertx.executeBlocking(() -> InetAddress.getByName(url.getHost()), false)
                .compose(address -> send(http, url, address, request, body))
                .timeout(timeLimit.toMillis(), TimeUnit.MILLISECONDS)
                .andThen(either -> http.close())
                .recover(failure -> Future.failedFuture(
                        failure instanceof CallFailure
                                ? failure
                                : CallFailure.passing(origin + " " + words(failure) + ".")))
                .compose(reply -> reply.statusCode() / 100 == 2
                        ? Future.succeededFuture(
                                new Reply(body.buffer(), reply.headers().getAll("Link")))
                        : Future.failedFuture(refusal(reply, body.buffer().toString(UTF_8))));
    }

    private static Future<HttpResponse<Void>> send(
            WebClient http, URI url, InetAddress address, Request request, BoundedBody body) {
        HttpRequest<Void> call = http.request(new RequestOptions()
                        .setMethod(request.contentType() == null ? HttpMethod.GET : HttpMethod.POST)
                        .setServer(SocketAddress.inetSocketAddress(new InetSocketAddress(address, Urls.port(url))))
                        .setSsl(Urls.isSecure(url))
                        .setHost(url.getHost())
                        .setPort(Urls.port(url))
                        .setURI((url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery())))
                .followRedirects(false)
                .putHeader("Accept", request.accept())
                .as(BodyCodec.pipe(body));
        if (request.bearer() != null) {
            call.bearerTokenAuthentication(request.bearer());
        }
        return request.contentType() == null
                ? call.send()
                : call.putHeader("Content-Type", request.contentType()).sendBuffer(Buffer.buffer(request.body()));
    }

    private String words(Throwable failure) {
        if (failure instanceof TimeoutException) {
            return "did not answer within " + timeLimit.toSeconds() + " seconds";
        }
        if (failure instanceof UnknownHostException) {
            return "has a name that could not be looked up";
        }
        return failure instanceof SSLException
                ? "has no certificate that this server trusts for that name"
                : "could not be reached";
    }

    private static CallFailure refusal(HttpResponse<Void> reply, String body) {
        int status = reply.statusCode();
        // Older releases of Canvas throttle with a 403.
        boolean passing = status >= 500
                || status == 429
                || status == 408
                || (status == 403 && body.contains("Rate Limit Exceeded"));
        // An error page or empty JSON says nothing more. Moodle puts the cause in the status line, before the request.
        boolean wordless = body.strip().startsWith("<") || body.codePoints().noneMatch(Character::isLetterOrDigit);
        String said = (wordless ? reply.statusMessage().replaceFirst("\\{.*", "") : sentence(body))
                .replaceAll("[\\p{C}\\s]+", " ")
                .strip();
        return new CallFailure(
                "The platform answered with status " + status
                        + (said.isEmpty() ? "." : ": " + Words.title(Words.cut(said, LONGEST_QUOTE))),
                status,
                body,
                passing,
                retryAfter(reply.getHeader("Retry-After")));
    }

    /** The words within the usual forms of a JSON error. */
    private static String sentence(String body) {
        try {
            JsonNode json = JsonFields.parse(body.getBytes(UTF_8));
            return Stream.of("error_description", "message", "reason", "error")
                    .map(json::findPath)
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .findFirst()
                    .orElse(body);
        } catch (InvalidInputException plain) {
            return body;
        }
    }

    /** It is seconds, or a date. */
    private static Duration retryAfter(@Nullable String header) {
        String text = Objects.requireNonNullElse(header, "0").strip();
        Duration asked;
        try {
            asked = text.matches("[0-9]{1,15}")
                    ? Duration.ofSeconds(Long.parseLong(text))
                    : Duration.between(Instant.now(), ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
        return asked.isNegative() ? Duration.ZERO : Collections.min(List.of(asked, LONGEST_RETRY_AFTER));
    }
}
