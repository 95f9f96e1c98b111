package org.pinchlab.internal.lti.platform;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.marks.Unsent;

/** The registered platforms. */
public final class Platforms {
    public record Listing(List<Platform> platforms) {}

    private Platforms() {}

    public static List<Platform> where(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM lti_platform WHERE " + condition + " ORDER BY name, id", arguments)
                .map((row, context) -> new Platform(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("issuer"),
                        row.getString("client_id"),
                        row.getString("authorization_url"),
                        row.getString("token_url"),
                        row.getString("token_audience"),
                        row.getString("key_set_url"),
                        row.getString("deployments").lines().toList(),
                        row.getString("origins").lines().toList(),
                        row.getString("tool_url")))
                .list();
    }

    public static Listing list(Handle handle) {
        return new Listing(where(handle, "TRUE"));
    }

    public static Platform get(Handle handle, String id) {
        return where(handle, "id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> Refusals.notFound("There is no such learning platform."));
    }

    public static Platform add(Handle handle, Platform platform) {
        return store(handle, platform, """
                INSERT INTO lti_platform (id, name, issuer, client_id, authorization_url, token_url, token_audience, key_set_url, deployments, origins, tool_url)
                VALUES (:id, :name, :issuer, :clientId, :authorizationUrl, :tokenUrl, :tokenAudience, :keySetUrl, :deploymentLines, :originLines, :toolUrl)
                """);
    }

    public static Platform change(Handle handle, Platform platform) {
        if (!get(handle, platform.id()).issuer().equals(platform.issuer())
                && Sql.exists(handle, "SELECT 1 FROM lti_context WHERE platform_id = ?", platform.id())) {
            throw new InvalidInputException(
                    "issuer", "cannot change once a course uses the platform, since its people are known by it");
        }
        // The change may be what these were waiting for.
        Unsent.where(
                handle,
                "problem IS NOT NULL AND context_id IN (SELECT id FROM lti_context WHERE platform_id = ?)",
                platform.id());
        return store(handle, platform, """
                UPDATE lti_platform SET name = :name, issuer = :issuer, client_id = :clientId, authorization_url = :authorizationUrl,
                    token_url = :tokenUrl, token_audience = :tokenAudience, key_set_url = :keySetUrl, deployments = :deploymentLines,
                    origins = :originLines, tool_url = :toolUrl, failures = 0, paused_until = 0
                WHERE id = :id
                """);
    }

    private static Platform store(Handle handle, Platform platform, String statement) {
        if (!where(
                        handle,
                        "issuer = ? AND client_id = ? AND id <> ?",
                        platform.issuer(),
                        platform.clientId(),
                        platform.id())
                .isEmpty()) {
            throw new InvalidInputException("clientId", "is registered already, with the same issuer");
        }
        handle.createUpdate(statement)
                .bindMethods(platform)
                .bind("deploymentLines", String.join("\n", platform.deployments()))
                .bind("originLines", String.join("\n", platform.origins()))
                .execute();
        return platform;
    }

    /** Courses, accounts and work stay, and its users get their accounts back if the issuer is registered again. */
    public static Done remove(Handle handle, Lookup platform) {
        handle.execute(
                "DELETE FROM lti_platform WHERE id = ?",
                get(handle, platform.id()).id());
        return Done.YES;
    }
}
