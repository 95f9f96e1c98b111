package org.pinchlab.internal.lti.launch;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.JWTClaimsSet;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Tool;
import org.pinchlab.internal.lti.platform.ToolKeys;
import org.pinchlab.internal.quantities.Json;

/** The signed reply that makes a link in the platform. The browser posts it. */
public record DeepLinking(Database database, ToolKeys keys) {
    public record Reply(String url, String jwt) {}

    record Chosen(Platform platform, Message message, Step.@Nullable Choice assignment) {}

    private record Item(
            String type,
            String title,
            String url,
            @Nullable Map<String, String> custom,
            @Nullable LineItem lineItem) {}

    private record LineItem(double scoreMaximum, String label, String resourceId) {}

    public Future<Reply> reply(Launch.AssignmentChoice choice) {
        return database.read(handle -> Launch.select(handle, choice)).compose(chosen -> {
            Message.Selection selection = requireNonNull(chosen.message.selection());
            return keys.sign(new JWTClaimsSet.Builder()
                            .issuer(chosen.platform.clientId())
                            .audience(chosen.platform.issuer())
                            .claim("nonce", Stored.randomText(16))
                            .claim(IdToken.LTI + "message_type", "LtiDeepLinkingResponse")
                            .claim(IdToken.LTI + "version", IdToken.VERSION)
                            .claim(
                                    IdToken.LTI + "deployment_id",
                                    chosen.message.course().deployment())
                            .claim(
                                    IdToken.DEEP_LINKING + "data",
                                    selection.data() == null ? null : Json.read(selection.data(), Object.class))
                            .claim(
                                    IdToken.DEEP_LINKING + "content_items",
                                    chosen.assignment == null && !choice.wholeCourse()
                                            ? List.of()
                                            : List.of(Json.read(Json.write(item(chosen, selection)), Object.class))))
                    .map(jwt -> new Reply(selection.returnUrl(), jwt));
        });
    }

    private static Item item(Chosen chosen, Message.Selection selection) {
        Step.Choice assignment = chosen.assignment;
        if (assignment == null) {
            return new Item("ltiResourceLink", "Pinchlab", chosen.platform.launchUrl(), null, null);
        }
        double points = requireNonNull(assignment.points());
        return new Item(
                "ltiResourceLink",
                assignment.title(),
                chosen.platform.launchUrl(),
                Map.of(Tool.ASSIGNMENT, assignment.id()),
                selection.takesLineItem() && points > 0
                        ? new LineItem(points, assignment.title(), assignment.id())
                        : null);
    }
}
