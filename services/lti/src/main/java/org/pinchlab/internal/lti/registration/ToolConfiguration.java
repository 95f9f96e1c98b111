package org.pinchlab.internal.lti.registration;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Tool;

/** What a platform is sent in a dynamic registration. It asks for no scope and no claim that Pinchlab does not use. */
final class ToolConfiguration {
    static final String CLAIM = "https://purl.imsglobal.org/spec/lti-tool-configuration";

    private static final String CANVAS = "https://canvas.instructure.com/lti/";

    private ToolConfiguration() {}

    /** A platform refuses a scope or a placement that it has not announced. */
    static String json(String toolUrl, Claims configuration) {
        String launch = toolUrl + Tool.LAUNCH;
        ObjectNode client = JsonNodeFactory.instance
                .objectNode()
                .put("application_type", "web")
                .put("client_name", "Pinchlab")
                .put("initiate_login_uri", toolUrl + Tool.LOGIN)
                .put("jwks_uri", toolUrl + Tool.KEY_SET)
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put(
                        "scope",
                        Stream.of(Tool.SCORE_SCOPE, Tool.ROSTER_SCOPE)
                                .filter(scope -> !configuration.has("scopes_supported")
                                        || configuration
                                                .texts("scopes_supported")
                                                .contains(scope))
                                .collect(Collectors.joining(" ")));
        client.putArray("response_types").add("id_token");
        client.putArray("grant_types").add("implicit").add("client_credentials");
        client.putArray("redirect_uris").add(launch);
        ObjectNode tool = client.putObject(CLAIM)
                .put("domain", URI.create(toolUrl).getAuthority())
                .put("target_link_uri", launch)
                .put("description", "Exercises in heat integration, with feedback on every answer.");
        tool.putArray("claims")
                .add("iss")
                .add("sub")
                .add("name")
                .add("given_name")
                .add("family_name")
                .add("email");
        ObjectNode message = tool.putArray("messages")
                .addObject()
                .put("type", "LtiDeepLinkingRequest")
                .put("label", "Pinchlab")
                .put("target_link_uri", launch);
        List<String> placements = configuration.in(Registration.PLATFORM).each("messages_supported").stream()
                .filter(supported -> "LtiDeepLinkingRequest".equals(supported.textOrNull("type")))
                .flatMap(supported -> supported.texts("placements").stream())
                .toList();
        List<String> canvas = placements.stream()
                .filter(place -> place.replace(CANVAS, "").matches("(assignment|link)_selection"))
                .toList();
        for (String placement : canvas.isEmpty()
                ? placements.stream().filter("ContentArea"::equals).toList()
                : canvas) {
            message.withArrayProperty("placements").add(placement);
        }
        return client.toString();
    }
}
