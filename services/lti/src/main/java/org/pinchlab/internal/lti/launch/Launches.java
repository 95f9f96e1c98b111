package org.pinchlab.internal.lti.launch;

import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.Json;

/** The launches that have been let in, and what those say that still wait for a choice. */
public final class Launches {
    /** Long enough to set an assignment in the middle of deep linking. */
    public static final Duration LIFE = Duration.ofHours(1);

    private Launches() {}

    static boolean isUsed(Handle handle, String nonce) {
        return Sql.exists(handle, "SELECT 1 FROM lti_launch WHERE nonce = ?", nonce);
    }

    static void begin(Handle handle, Secret secret, String nonce, Message message) {
        if (handle.execute(
                        "INSERT INTO lti_launch VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        secret.state(),
                        nonce,
                        Json.write(message),
                        Stored.micros(Instant.now().plus(LIFE)))
                == 0) {
            throw Unverified.because("This login's state has been used already.");
        }
    }

    static Message open(Handle handle, Secret secret) {
        return handle.select(
                        "SELECT message FROM lti_launch WHERE state = ? AND message IS NOT NULL AND expires_at > ?",
                        secret.state(),
                        Stored.now())
                .mapTo(String.class)
                .findOne()
                .map(json -> Json.read(json, Message.class))
                .orElseThrow(Launches::ended);
    }

    public static RefusedException ended() {
        return Refusals.conflict("This launch has ended. Open Pinchlab again from the learning platform.");
    }

    static void end(Handle handle, Secret secret) {
        handle.execute("UPDATE lti_launch SET message = NULL WHERE state = ?", secret.state());
    }

    /** One that was never finished still holds a name and an address. */
    public static Future<Integer> forgetOld(Database database) {
        String old = " FROM lti_launch WHERE expires_at < ?";
        return database.read(handle -> Sql.exists(handle, "SELECT 1" + old, Stored.now()))
                .compose(any -> any
                        ? database.write(handle -> handle.execute("DELETE" + old, Stored.now()))
                        : Future.succeededFuture(0));
    }
}
