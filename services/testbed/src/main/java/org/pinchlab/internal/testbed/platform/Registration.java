package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dynamic Registration 1.0. */
final class Registration {
    private static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private static final String CANVAS = "https://canvas.instructure.com/lti/";
    /** The part of Canvas's list that has to do with activities. It takes them with or without its prefix. */
    private static final List<String> CANVAS_PLACEMENTS = List.of(
            "assignment_selection",
            "link_selection",
            "course_navigation",
            "editor_button",
            "course_assignments_menu",
            "module_index_menu_modal",
            "module_menu_modal",
            "homework_submission");

    private final Campus campus;
    private final Set<String> tokens = ConcurrentHashMap.newKeySet();

    Registration(Campus campus) {
        this.campus = campus;
    }

    String open(String toolUrl) {
        String token = Campus.randomHex(40);
        tokens.add(token);
        String configuration =
                campus.url(Endpoint.CONFIGURATION) + campus.dialect.pick("?registration_token=" + token, "");
        return toolUrl
                + (toolUrl.contains("?") ? "&" : "?")
                + new Form(toolUrl, Map.of("openid_configuration", configuration, "registration_token", token)).body();
    }

    Reply configuration(Request request) {
        Map<String, Object> configuration = new HashMap<>();
        Map<String, Object> platform = new HashMap<>();
        List<String> placements = new ArrayList<>(List.of("ContentArea"));
        if (campus.dialect == Dialect.CANVAS) {
            // Canvas's guide asks for a bearer token, but its code reads the query.
            require(!request.query("registration_token").isEmpty(), 401, "The configuration's URL must keep its query");
            checkToken(tokens.contains(request.query("registration_token")));
            configuration.put("authorization_server", Tokens.authorizationServer(campus));
            platform.put(CANVAS + "account_name", "Example University");
            platform.put(CANVAS + "account_domain", URI.create(campus.address).getAuthority());
            CANVAS_PLACEMENTS.forEach(placement -> placements.add(CANVAS + placement));
        }
        platform.put("product_family_code", campus.dialect.pick("canvas", "moodle"));
        platform.put("version", campus.dialect.pick("vCloud", "5.0"));
        platform.put("variables", List.of("Context.id", "User.id"));
        platform.put(
                "messages_supported",
                List.of(
                        Map.of("type", Lti.LINK_REQUEST),
                        Map.of("type", Lti.DEEP_LINK_REQUEST, "placements", placements)));
        configuration.put("https://purl.imsglobal.org/spec/lti-platform-configuration", platform);
        configuration.put("issuer", campus.address);
        configuration.put("authorization_endpoint", campus.url(Endpoint.AUTHORIZATION));
        configuration.put("registration_endpoint", campus.url(Endpoint.REGISTRATION));
        configuration.put("jwks_uri", campus.url(Endpoint.KEYS));
        configuration.put("token_endpoint", campus.url(Endpoint.TOKEN));
        configuration.put("token_endpoint_auth_methods_supported", List.of("private_key_jwt"));
        configuration.put("token_endpoint_auth_signing_alg_values_supported", List.of("RS256"));
        configuration.put("id_token_signing_alg_values_supported", List.of("RS256"));
        configuration.put(
                "scopes_supported",
                Stream.concat(Stream.of("openid"), Lti.SCOPES.stream()).toList());
        configuration.put("response_types_supported", List.of("id_token"));
        configuration.put("subject_types_supported", List.of("public"));
        configuration.put("claims_supported", List.of("sub", "name", "given_name", "family_name", "email"));
        return Reply.json(configuration);
    }

    Reply register(Request request) {
        checkToken(tokens.contains(request.bearer()));
        ObjectNode body = Json.read(request.bodyOfType("application/json"));
        Tool tool;
        try {
            tool = read(body);
        } catch (Refusal invalid) {
            throw Refusal.violation(campus.dialect.pick(422, 400), String.valueOf(invalid.getMessage()));
        }
        checkToken(tokens.remove(request.bearer()));
        campus.register(tool);
        body.put("client_id", campus.clientId).put("scope", String.join(" ", tool.scopes()));
        // Canvas has no deployment until an administrator installs the tool, unless a feature flag is on.
        if (campus.dialect == Dialect.MOODLE) {
            ((ObjectNode) body.path(TOOL)).put("deployment_id", campus.deploymentId);
        }
        return Reply.json(body);
    }

    private static void checkToken(boolean good) {
        if (!good) {
            throw Refusal.of(401, "The registration token is unknown or used");
        }
    }

    private Tool read(JsonNode body) {
        Json.expect(body, "application_type", "web");
        Json.expect(body, "token_endpoint_auth_method", "private_key_jwt");
        Json.text(body, "client_name");
        require(Json.texts(body, "response_types").contains("id_token"), "response_types must have id_token");
        require(
                Json.texts(body, "grant_types").containsAll(List.of("implicit", "client_credentials")),
                "grant_types must have implicit and client_credentials");
        List<String> redirects = Json.texts(body, "redirect_uris");
        require(!redirects.isEmpty(), "redirect_uris must not be empty");
        Set<String> scopes = new HashSet<>(List.of(Json.text(body, "scope").split(" ", -1)));
        scopes.remove("openid");
        // Canvas refuses a scope that it does not know. Moodle passes over it.
        require(!scopes.retainAll(Lti.SCOPES) || campus.dialect == Dialect.MOODLE, "scope must hold supported scopes");

        JsonNode tool = body.path(TOOL);
        String target = Json.url(tool, "target_link_uri");
        // Moodle compares the port too.
        require(
                Json.text(tool, "domain").equals(URI.create(target).getAuthority()),
                "domain must be the host and port of target_link_uri");
        List<String> claims = Json.texts(tool, "claims");
        boolean names = !Collections.disjoint(claims, List.of("name", "given_name", "family_name"));
        boolean emails = claims.contains("email");
        if (campus.dialect == Dialect.CANVAS && tool.has(CANVAS + "privacy_level")) {
            String level = Json.text(tool, CANVAS + "privacy_level");
            require(level.matches("public|name_only|email_only|anonymous"), "Unknown privacy level " + level);
            names = level.matches("public|name_only");
            emails = level.matches("public|email_only");
        }
        return new Tool(
                Json.url(body, "initiate_login_uri"),
                redirects,
                Json.url(body, "jwks_uri"),
                target,
                deepLinkUrl(tool, target),
                scopes,
                names,
                emails,
                Json.textMap(tool, "custom_parameters"));
    }

    private @Nullable String deepLinkUrl(JsonNode tool, String target) {
        require(tool.path("messages").isArray(), "messages must be an array");
        String url = null;
        Set<String> taken = new HashSet<>();
        for (JsonNode message : tool.path("messages")) {
            String type = Json.text(message, "type");
            require(
                    type.equals(Lti.LINK_REQUEST) || type.equals(Lti.DEEP_LINK_REQUEST),
                    "Unknown message type " + type);
            // Canvas gives each placement to the first message that names it. Moodle ignores placements.
            boolean placed = campus.dialect == Dialect.MOODLE || taken.addAll(canvasPlacements(message));
            if (placed && url == null && type.equals(Lti.DEEP_LINK_REQUEST)) {
                url = message.has("target_link_uri") ? Json.url(message, "target_link_uri") : target;
            }
        }
        return url;
    }

    private static List<String> canvasPlacements(JsonNode message) {
        List<String> names = new ArrayList<>();
        for (String given : message.has("placements") ? Json.texts(message, "placements") : List.<String>of()) {
            String name = switch (given) {
                case "ContentArea" -> "link_selection";
                case "RichTextEditor" -> "editor_button";
                default -> given.replace(CANVAS, "");
            };
            require(CANVAS_PLACEMENTS.contains(name), "Unknown placement " + given);
            names.add(name);
        }
        return names.isEmpty() ? List.of("link_selection") : names;
    }
}
