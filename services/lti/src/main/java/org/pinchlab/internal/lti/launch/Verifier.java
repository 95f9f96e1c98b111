package org.pinchlab.internal.lti.launch;

import com.nimbusds.jose.JWSObject;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.text.ParseException;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;

/** Lets a launch in, once. Use it from one context only. */
public final class Verifier {
    /** {@code secret} is from the cookie that the posted state names, and null if the browser has none that fits. */
    public record Posted(String idToken, @Nullable Secret secret) {}

    private record Parsed(JWSObject token, Claims claims) {}

    private final Vertx vertx;
    private final Database database;
    private final PlatformKeys keys;

    public Verifier(Vertx vertx, Database database, PlatformClient client) {
        this.vertx = vertx;
        this.database = database;
        this.keys = new PlatformKeys(vertx, client);
    }

    /** The secret then stands for the launch. */
    public Future<Secret> admit(Posted posted) {
        return vertx.executeBlocking(() -> parse(posted.idToken), false)
                .compose(parsed -> database.read(
                                handle -> Login.platform(handle, parsed.claims.text("iss"), parsed.claims.texts("aud")))
                        .compose(platform -> keys.verify(platform, parsed.token).compose(signed -> {
                            Message message = new IdToken(platform, parsed.claims).message();
                            return database.write(handle ->
                                    admit(handle, platform, parsed.claims.id("nonce"), posted.secret, message));
                        })));
    }

    private static Parsed parse(String idToken) {
        try {
            JWSObject token = JWSObject.parse(idToken);
            return new Parsed(
                    token, Claims.parse("The launch", token.getPayload().toBytes()));
        } catch (ParseException | RuntimeException e) {
            throw new RefusedException(
                    Refusal.Reason.MALFORMED, "The launch's id_token is not a JWT with a signature and valid claims.");
        }
    }

    private static Secret admit(
            Handle handle, Platform platform, String nonce, @Nullable Secret secret, Message message) {
        if (Launches.isUsed(handle, nonce)) {
            throw Unverified.because("This launch has been used already, and its nonce works only once.");
        }
        if (secret == null) {
            throw Unverified.because(
                    "The launch's state belongs to no login in this browser. It began elsewhere, took too long, or its cookie was blocked.");
        }
        if (!nonce.equals(secret.nonce(platform))) {
            throw Unverified.because("The launch's nonce is not the one that was sent with this login.");
        }
        Launches.begin(handle, secret, nonce, message);
        return secret;
    }
}
