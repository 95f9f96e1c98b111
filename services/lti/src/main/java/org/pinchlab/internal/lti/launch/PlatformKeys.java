package org.pinchlab.internal.lti.launch;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.calls.Request;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.quantities.Words;

/** Checks a token's signature against the platform's published keys, which are kept for a while. Use it from one context only. */
final class PlatformKeys {
    /** {@code fruitless} is whether it was fetched for a token that it did not verify. */
    private record Copy(List<RSAKey> keys, Instant fetchedAt, boolean fruitless) {
        boolean isYoungerThan(Duration age) {
            return Instant.now().isBefore(fetchedAt.plus(age));
        }
    }

    /** How long a key that the platform has withdrawn is still believed. */
    private static final Duration LIFE = Duration.ofMinutes(10);

    /** Forged tokens must not turn into a flood of calls. */
    private static final Duration REST = Duration.ofSeconds(10);

    private static final int FEWEST_BITS = 2048;
    private static final Set<JWSAlgorithm> ALGORITHMS =
            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.RS384, JWSAlgorithm.RS512);

    private final Vertx vertx;
    private final PlatformClient client;
    private final Map<String, Copy> copies = new HashMap<>();
    private final Map<String, Future<List<RSAKey>>> fetches = new HashMap<>();

    PlatformKeys(Vertx vertx, PlatformClient client) {
        this.vertx = vertx;
        this.client = client;
    }

    Future<Void> verify(Platform platform, JWSObject token) {
        if (!ALGORITHMS.contains(token.getHeader().getAlgorithm())) {
            throw Unverified.because("The launch's signature uses "
                    + Words.quote(token.getHeader().getAlgorithm().getName()) + ", and not RS256.");
        }
        Copy copy = copies.get(platform.keySetUrl());
        Future<Boolean> known =
                copy != null && copy.isYoungerThan(LIFE) ? verifies(copy.keys, token) : Future.succeededFuture(false);
        return known.compose(good -> good || (copy != null && copy.fruitless && copy.isYoungerThan(REST))
                        ? Future.succeededFuture(good)
                        : fetch(platform)
                                .compose(keys -> verifies(keys, token)
                                        .onSuccess(now ->
                                                copies.put(platform.keySetUrl(), new Copy(keys, Instant.now(), !now)))))
                .compose(
                        good -> good
                                ? Future.succeededFuture()
                                : Future.failedFuture(
                                        Unverified.because(
                                                "The launch's signature fits none of the platform's keys. It was altered on the way, or the key set's address is wrong.")));
    }

    /** A class that arrives together shares one call. */
    private Future<List<RSAKey>> fetch(Platform platform) {
        fetches.values().removeIf(Future::isComplete);
        return fetches.computeIfAbsent(
                platform.keySetUrl(),
                url -> client.send(platform.hosts(), Request.get(url, Request.JSON))
                        .compose(reply ->
                                vertx.executeBlocking(() -> keysIn(reply.body().getBytes()), false))
                        .recover(failure -> CallFailure.told("The platform's keys could not be fetched.", failure)));
    }

    private static List<RSAKey> keysIn(byte[] body) {
        List<RSAKey> keys = new ArrayList<>();
        for (Claims entry : Claims.parse("The platform's key set", body).each("keys")) {
            rsaKey(entry)
                    .filter(key -> key.size() >= FEWEST_BITS && !KeyUse.ENCRYPTION.equals(key.getKeyUse()))
                    .ifPresent(keys::add);
        }
        return keys;
    }

    /** A key of another kind must not spoil the rest. */
    private static Optional<RSAKey> rsaKey(Claims entry) {
        try {
            return Optional.of(RSAKey.parse(entry.json().toString()));
        } catch (ParseException e) {
            return Optional.empty();
        }
    }

    private Future<Boolean> verifies(List<RSAKey> keys, JWSObject token) {
        String id = token.getHeader().getKeyID();
        return vertx.executeBlocking(
                () -> keys.stream()
                        .filter(key -> id == null || id.equals(key.getKeyID()))
                        .anyMatch(key -> verifies(key, token)),
                false);
    }

    private static boolean verifies(RSAKey key, JWSObject token) {
        try {
            return token.verify(new RSASSAVerifier(key));
        } catch (JOSEException e) {
            return false;
        }
    }
}
