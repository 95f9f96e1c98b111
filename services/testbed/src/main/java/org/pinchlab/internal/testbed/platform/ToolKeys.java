package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.text.ParseException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** Checks what the tool signs, against the key set that it publishes. */
final class ToolKeys {
    private static final int TIMEOUT_MILLIS = 10_000;

    private final Campus campus;
    private volatile JWKSet cached = new JWKSet();

    ToolKeys(Campus campus) {
        this.campus = campus;
    }

    /** The claims, once the signature, issuer, times and audience (any of those given) are found good. */
    JsonNode verify(String token, List<String> audiences) {
        JsonNode claims = signedClaims(token);
        Json.expect(claims, "iss", campus.clientId);
        List<String> named =
                claims.path("aud").isArray() ? Json.texts(claims, "aud") : List.of(Json.text(claims, "aud"));
        require(!Collections.disjoint(named, audiences), "aud must name one of " + audiences);
        long now = Instant.now().getEpochSecond();
        double issued = Json.number(claims, "iat");
        require(Json.number(claims, "exp") > now, "exp must be in the future");
        // Canvas's limits. Moodle allows no lead.
        require(issued >= now - 300, "iat must be at most five minutes old");
        require(issued <= now + campus.dialect.pick(30, 0), "iat must not be in the future");
        return claims;
    }

    private JsonNode signedClaims(String token) {
        try {
            JWSObject signed = JWSObject.parse(token);
            require(JWSAlgorithm.RS256.equals(signed.getHeader().getAlgorithm()), "alg must be RS256");
            require(signed.getHeader().getKeyID() != null, "The header must have a kid");
            // Canvas fetches the key set every time. Moodle does when the one it has fails.
            if (campus.dialect == Dialect.CANVAS || !verifies(signed, cached)) {
                JWKSet fresh = fetch();
                require(verifies(signed, fresh), "The key that kid names must verify the signature");
                cached = fresh;
            }
            return Json.read(signed.getPayload().toString());
        } catch (ParseException | JOSEException malformed) {
            throw Refusal.violation(400, "Malformed JWT or key set: " + malformed.getMessage());
        }
    }

    private static boolean verifies(JWSObject signed, JWKSet keys) throws JOSEException {
        return keys.getKeyByKeyId(signed.getHeader().getKeyID()) instanceof RSAKey key
                && signed.verify(new RSASSAVerifier(key));
    }

    private JWKSet fetch() throws ParseException {
        URI uri = URI.create(campus.tool().keySetUrl());
        require("127.0.0.1".equals(uri.getHost()), "This platform calls no host but 127.0.0.1");
        try {
            HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            try (InputStream body = connection.getInputStream()) {
                JWKSet keys = JWKSet.parse(new String(body.readNBytes(1 << 20), UTF_8));
                for (JWK key : keys.getKeys()) {
                    require(!key.isPrivate(), "The key set must hold no private key");
                    require(key.size() >= 2048, "Keys must have at least 2048 bits");
                }
                return keys;
            }
        } catch (IOException unreachable) {
            throw Refusal.of(400, "The tool's key set could not be fetched: " + unreachable);
        }
    }
}
