package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The client-credentials grant, and the access tokens that it has given. */
final class Tokens {
    private static final int LIFE_SECONDS = 3600;

    private record Grant(Set<String> scopes, Instant expiry) {}

    private final Campus campus;
    private final ToolKeys toolKeys;
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private final Set<String> assertionIds = ConcurrentHashMap.newKeySet();

    Tokens(Campus campus, ToolKeys toolKeys) {
        this.campus = campus;
        this.toolKeys = toolKeys;
    }

    /** Canvas gives a bare host. */
    static String authorizationServer(Campus campus) {
        return URI.create(campus.address).getAuthority();
    }

    Reply issue(Request request) {
        Map<String, String> form = request.form();
        require("client_credentials".equals(form.get("grant_type")), "grant_type must be client_credentials");
        require(
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer".equals(form.get("client_assertion_type")),
                "client_assertion_type must be the URN for jwt-bearer");
        String url = campus.url(Endpoint.TOKEN);
        JsonNode claims = toolKeys.verify(
                form.getOrDefault("client_assertion", ""),
                campus.dialect.pick(List.of(url, authorizationServer(campus)), List.of(url)));
        Json.expect(claims, "sub", campus.clientId);
        require(assertionIds.add(Json.text(claims, "jti")), "jti must be new");
        Set<String> scopes =
                new HashSet<>(List.of(form.getOrDefault("scope", "").split(" ", -1)));
        // Moodle grants those that it can.
        boolean cut = scopes.retainAll(campus.tool().scopes());
        require(!scopes.isEmpty() && (!cut || campus.dialect == Dialect.MOODLE), "scope must hold registered scopes");
        String token = Campus.randomHex(40);
        grants.put(token, new Grant(scopes, Instant.now().plusSeconds(LIFE_SECONDS)));
        return Reply.json(Map.of(
                "access_token",
                token,
                "token_type",
                "Bearer",
                "expires_in",
                LIFE_SECONDS,
                "scope",
                String.join(" ", scopes)));
    }

    void check(Request request, String scope) {
        Grant grant = grants.get(request.bearer());
        require(
                grant != null && grant.scopes().contains(scope),
                401,
                "The token must be this platform's, for " + scope);
        if (grant == null || grant.expiry().isBefore(Instant.now())) {
            throw Refusal.of(401, "The token has expired");
        }
    }

    void expireAll() {
        grants.replaceAll((token, grant) -> new Grant(grant.scopes(), Instant.EPOCH));
    }

    int issued() {
        return grants.size();
    }
}
