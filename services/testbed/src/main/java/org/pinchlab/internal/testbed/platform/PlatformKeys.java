package org.pinchlab.internal.testbed.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.text.ParseException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The key that signs launches. Key ids belong to one platform, but the keys behind them are made once for the JVM. */
final class PlatformKeys {
    private static final Map<String, RSAKey> MADE = new ConcurrentHashMap<>();

    private final Campus campus;
    private final AtomicInteger rotations = new AtomicInteger();

    PlatformKeys(Campus campus) {
        this.campus = campus;
    }

    void rotate() {
        rotations.incrementAndGet();
    }

    Reply keySet() {
        return Reply.json(new JWKSet(current()).toJSONObject(true));
    }

    /** Signs the claims just as they are, nulls and wrong types included. */
    String sign(Map<String, Object> claims) {
        RSAKey key = current();
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build();
        JWSObject token = new JWSObject(header, new Payload(Json.write(claims)));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        return token.serialize();
    }

    String resign(String token, Consumer<Map<String, Object>> changeClaims) {
        try {
            Map<String, Object> claims = JWSObject.parse(token).getPayload().toJSONObject();
            changeClaims.accept(claims);
            return sign(claims);
        } catch (ParseException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }

    private RSAKey current() {
        int rotation = rotations.get();
        RSAKey key = MADE.computeIfAbsent(campus.dialect + "-" + rotation, unused -> generate());
        return new RSAKey.Builder(key).keyID(campus.clientId + "-" + rotation).build();
    }

    private static RSAKey generate() {
        try {
            return new RSAKeyGenerator(2048)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyUse(KeyUse.SIGNATURE)
                    .generate();
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
