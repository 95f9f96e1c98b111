package org.pinchlab.internal.lti.platform;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;

/**
 * Pinchlab's own keys. The set holds the next key long before it signs, and the last one after it has stopped, so a platform's
 * cached copy stays good through a rotation.
 */
public record ToolKeys(Vertx vertx, Database database) {
    public enum Use {
        NEXT,
        SIGNING,
        RETIRED
    }

    public record Key(String id, Use use, String createdAt) {}

    public record Listing(List<Key> keys) {}

    /** The public parts, as a JWK set. */
    public record KeySet(String json) {}

    record Row(String id, String jwk, long createdAt) {}

    private static final int BITS = 2048;

    public Future<KeySet> keySet() {
        return rows().compose(rows -> vertx.executeBlocking(
                () -> {
                    List<JWK> keys = new ArrayList<>();
                    for (Row row : rows) {
                        keys.add(RSAKey.parse(row.jwk).toPublicJWK());
                    }
                    return new KeySet(new JWKSet(keys).toString());
                },
                false));
    }

    public Future<Listing> list() {
        return rows().map(rows -> new Listing(IntStream.range(0, rows.size())
                .mapToObj(i -> new Key(
                        rows.get(i).id,
                        Use.values()[i],
                        Stored.instant(rows.get(i).createdAt).toString()))
                .toList()));
    }

    public Future<Listing> rotate() {
        return rows().compose(rows -> generate())
                .compose(key -> database.write(handle -> add(handle, key)))
                .compose(rotated -> list());
    }

    /** Adds the times. They are put back a little, for a platform whose clock is behind. */
    public Future<String> sign(JWTClaimsSet.Builder claims) {
        Instant now = Instant.now();
        claims.issueTime(Date.from(now.minusSeconds(30))).expirationTime(Date.from(now.plusSeconds(270)));
        return rows().compose(rows -> vertx.executeBlocking(
                () -> {
                    RSAKey key = RSAKey.parse(rows.get(List.of(Use.values()).indexOf(Use.SIGNING)).jwk);
                    SignedJWT token = new SignedJWT(
                            new JWSHeader.Builder(JWSAlgorithm.RS256)
                                    .type(JOSEObjectType.JWT)
                                    .keyID(key.getKeyID())
                                    .build(),
                            claims.build());
                    token.sign(new RSASSASigner(key));
                    return token.serialize();
                },
                false));
    }

    /** In the order of {@link Use}. The first two are made when they are first needed, by whichever node stores them first. */
    private Future<List<Row>> rows() {
        return database.read(ToolKeys::rows)
                .compose(rows -> !rows.isEmpty()
                        ? Future.succeededFuture(rows)
                        : vertx.sharedData()
                                .getLocalLock("lti-keys")
                                .compose(lock -> makeFirst().onComplete(either -> lock.release())));
    }

    private Future<List<Row>> makeFirst() {
        return database.read(ToolKeys::rows)
                .compose(rows -> !rows.isEmpty()
                        ? Future.succeededFuture(rows)
                        : generate()
                                .compose(signing -> generate()
                                        .compose(next -> database.write(handle -> {
                                            if (rows(handle).isEmpty()) {
                                                add(handle, signing);
                                                add(handle, next);
                                            }
                                            return rows(handle);
                                        }))));
    }

    private static List<Row> rows(Handle handle) {
        return handle.select("SELECT * FROM lti_key ORDER BY position DESC")
                .mapTo(Row.class)
                .list();
    }

    private Future<RSAKey> generate() {
        return vertx.executeBlocking(
                () -> new RSAKeyGenerator(BITS)
                        .keyUse(KeyUse.SIGNATURE)
                        .algorithm(JWSAlgorithm.RS256)
                        .keyIDFromThumbprint(true)
                        .generate(),
                false);
    }

    private static Done add(Handle handle, RSAKey key) {
        int position = Sql.number(handle, "SELECT COALESCE(MAX(position), 0) + 1 FROM lti_key");
        handle.execute(
                "INSERT INTO lti_key VALUES (?, ?, ?, ?)", key.getKeyID(), position, key.toJSONString(), Stored.now());
        handle.execute("DELETE FROM lti_key WHERE position <= ?", position - Use.values().length);
        return Done.YES;
    }
}
