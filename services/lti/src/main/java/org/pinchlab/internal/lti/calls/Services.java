package org.pinchlab.internal.lti.calls;

import com.nimbusds.jwt.JWTClaimsSet;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.ToolKeys;
import org.pinchlab.internal.lti.platform.Urls;

/** Calls a platform's services, with an access token that is kept until shortly before it ends. Use it from one context only. */
public final class Services {
    private record Grant(Platform platform, String scope) {}

    private record Token(String value, Instant renewAt) {}

    private static final long USUAL_SECONDS = 3600;

    private final PlatformClient client;
    private final ToolKeys keys;
    private final Map<Grant, Future<Token>> tokens = new HashMap<>();

    public Services(PlatformClient client, ToolKeys keys) {
        this.client = client;
        this.keys = keys;
    }

    public Future<PlatformClient.Reply> call(Platform platform, String scope, Request request) {
        Grant grant = new Grant(platform, scope);
        Future<Token> first = token(grant);
        return first.compose(token -> client.send(platform.hosts(), request.as(token.value))
                .recover(failure -> {
                    if (!(failure instanceof CallFailure call && call.status() == 401)) {
                        return Future.failedFuture(failure);
                    }
                    // The platform may have ended the token early.
                    tokens.remove(grant, first);
                    return token(grant).compose(fresh -> client.send(platform.hosts(), request.as(fresh.value)));
                }));
    }

    private Future<Token> token(Grant grant) {
        Instant now = Instant.now();
        tokens.values().removeIf(token -> token.failed() || (token.succeeded() && now.isAfter(token.result().renewAt)));
        return tokens.computeIfAbsent(grant, this::fetch);
    }

    private Future<Token> fetch(Grant grant) {
        Platform platform = grant.platform;
        return keys.sign(new JWTClaimsSet.Builder()
                        .issuer(platform.clientId())
                        .subject(platform.clientId())
                        // Canvas announces an audience, but accepts only its token URL.
                        .audience(Stream.of(platform.tokenAudience(), platform.tokenUrl())
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList())
                        .jwtID(Stored.randomText(16)))
                .compose(assertion -> client.send(
                        platform.hosts(),
                        Request.post(
                                platform.tokenUrl(),
                                "application/x-www-form-urlencoded",
                                Urls.form(
                                        "grant_type",
                                        "client_credentials",
                                        "client_assertion_type",
                                        "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                                        "client_assertion",
                                        assertion,
                                        "scope",
                                        grant.scope))))
                .map(reply -> {
                    Claims granted = Claims.parse("The reply", reply.body().getBytes());
                    long seconds = Math.min(
                            USUAL_SECONDS, granted.json().path("expires_in").asLong(USUAL_SECONDS));
                    return new Token(
                            granted.text("access_token"), Instant.now().plusSeconds(Math.max(0, seconds) * 9 / 10));
                })
                .recover(failure -> Future.failedFuture(noToken(failure)));
    }

    /** Whatever the cause, it is not in the score or the roster that the token was for. */
    private static CallFailure noToken(Throwable failure) {
        return new CallFailure(
                "Pinchlab got no access token. "
                        + (failure instanceof CallFailure
                                ? failure.getMessage()
                                : Refusal.of(failure).detail()),
                0,
                "",
                true,
                failure instanceof CallFailure call ? call.retryAfter() : Duration.ZERO);
    }
}
