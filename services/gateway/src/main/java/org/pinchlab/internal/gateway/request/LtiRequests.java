package org.pinchlab.internal.gateway.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.lti.course.RosterSync;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.lti.registration.Invitations;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the requests about learning platforms. See docs/lti-api.md. */
public final class LtiRequests {
    private static final int MOST_DEPLOYMENTS = 1000;
    private static final int MOST_ORIGINS = 20;

    private LtiRequests() {}

    public static Platform platform(String id, JsonFields body) {
        body.expecting(
                "name",
                "issuer",
                "clientId",
                "authorizationUrl",
                "tokenUrl",
                "tokenAudience",
                "keySetUrl",
                "deployments",
                "origins",
                "toolUrl");
        return new Platform(
                id,
                CommonFields.line(body, "name"),
                CommonFields.line(body, "issuer"),
                CommonFields.line(body, "clientId"),
                url(body, "authorizationUrl"),
                url(body, "tokenUrl"),
                CommonFields.comment(body, "tokenAudience").isEmpty() ? null : CommonFields.line(body, "tokenAudience"),
                url(body, "keySetUrl"),
                lines(body, "deployments", MOST_DEPLOYMENTS),
                lines(body, "origins", MOST_ORIGINS),
                url(body, "toolUrl"));
    }

    public static Invitations.Invitation invitation(JsonFields body) {
        return new Invitations.Invitation(
                lines(body.expecting("origins", "toolUrl"), "origins", MOST_ORIGINS), url(body, "toolUrl"));
    }

    public static List<RosterSync.Match> matches(JsonFields body) {
        return !body.expecting("matches").has("matches")
                ? List.of()
                : body.objects("matches", Members.MOST).stream()
                        .map(match -> new RosterSync.Match(
                                match.text("subject", Urls.LONGEST), CommonFields.line(match, "account")))
                        .toList();
    }

    private static String url(JsonFields body, String field) {
        return body.text(field, Urls.LONGEST).strip();
    }

    private static List<String> lines(JsonFields body, String field, int most) {
        JsonNode list = body.unchecked(field);
        if (!body.has(field)) {
            return List.of();
        }
        if (!list.isArray()
                || list.size() > most
                || !list.valueStream()
                        .allMatch(item ->
                                item.isTextual() && item.asText().strip().matches("\\P{Cc}{1,255}"))) {
            throw body.error(
                    field, "must be a list of at most " + most + " texts, each one line of 1 to 255 characters");
        }
        return list.valueStream().map(item -> item.asText().strip()).toList();
    }
}
