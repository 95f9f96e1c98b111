package org.pinchlab.internal.lti.registration;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.lti.platform.Tool;
import org.pinchlab.internal.lti.platform.Urls;

/** The administrator's leave for one platform to register itself. */
public final class Invitations {
    /** {@code origins} are the only hosts that may be asked for a configuration. */
    public record Invitation(List<String> origins, String toolUrl) {
        public Invitation {
            origins = origins.stream()
                    .map(text -> Urls.origin("origins", text))
                    .distinct()
                    .toList();
            toolUrl = Urls.origin("toolUrl", toolUrl);
            if (origins.isEmpty()) {
                throw new InvalidInputException("origins", "needs the platform's address");
            }
        }
    }

    public record Link(String url, String expiresAt) {}

    public static final String PARAMETER = "invitation";

    private static final Duration LIFE = Duration.ofDays(7);

    private Invitations() {}

    public static Link make(Handle handle, Invitation invitation) {
        String token = Stored.randomText(24);
        Instant end = Instant.now().plus(LIFE).truncatedTo(ChronoUnit.SECONDS);
        handle.execute("DELETE FROM lti_invitation WHERE expires_at < ?", Stored.now());
        handle.execute(
                "INSERT INTO lti_invitation VALUES (?, ?, ?, ?)",
                Sha256.hex(token),
                String.join("\n", invitation.origins),
                invitation.toolUrl,
                Stored.micros(end));
        return new Link(
                Urls.withQuery(invitation.toolUrl + Tool.REGISTER, Urls.form(PARAMETER, token)), end.toString());
    }

    static Invitation get(Handle handle, String token) {
        return handle.select(
                        "SELECT * FROM lti_invitation WHERE token_hash = ? AND expires_at > ?",
                        Sha256.hex(token),
                        Stored.now())
                .map((row, context) ->
                        new Invitation(row.getString("origins").lines().toList(), row.getString("tool_url")))
                .findOne()
                .orElseThrow(
                        () -> Refusals.forbidden(
                                "This registration address has been used, has expired or was cut short. Pinchlab's administrator can make a new one."));
    }

    static void use(Handle handle, String token) {
        get(handle, token);
        handle.execute("DELETE FROM lti_invitation WHERE token_hash = ?", Sha256.hex(token));
    }
}
