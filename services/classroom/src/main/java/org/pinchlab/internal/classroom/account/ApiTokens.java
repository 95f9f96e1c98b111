package org.pinchlab.internal.classroom.account;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;

/** Tokens for scripts. They act as their owner until they are revoked. */
public final class ApiTokens {
    /** The secret is known only when the token is made. */
    public record ApiToken(
            String id,
            String name,
            String createdAt,
            @Nullable String token) {}

    public record Listing(List<ApiToken> tokens) {}

    public record Request(User user, String name) {}

    private static final int MOST = 20;

    private ApiTokens() {}

    public static Listing list(Handle handle, User user) {
        return new Listing(handle.select("SELECT * FROM api_token WHERE account_id = ? ORDER BY created_at", user.id())
                .map((row, context) -> new ApiToken(
                        row.getString("id"),
                        row.getString("name"),
                        Stored.instant(row.getLong("created_at")).toString(),
                        null))
                .list());
    }

    public static ApiToken create(Handle handle, Request request) {
        if (list(handle, request.user).tokens.size() >= MOST) {
            throw Refusals.conflict("You have " + MOST + " tokens already. Revoke one first.");
        }
        String id = Stored.randomText(8);
        String token = "pinchlab_" + Stored.randomText(32);
        long now = Stored.now();
        handle.execute(
                "INSERT INTO api_token (id, token_hash, account_id, name, created_at) VALUES (?, ?, ?, ?, ?)",
                id,
                Sha256.hex(token),
                request.user.id(),
                request.name,
                now);
        return new ApiToken(id, request.name, Stored.instant(now).toString(), token);
    }

    public static Done revoke(Handle handle, Lookup token) {
        if (handle.execute(
                        "DELETE FROM api_token WHERE id = ? AND account_id = ?",
                        token.id(),
                        token.user().id())
                == 0) {
            throw Refusals.notFound("You have no such token.");
        }
        return Done.YES;
    }
}
