package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pinchlab.internal.testbed.platform.Refusal.require;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The OpenID Connect launch flow: the login initiation, and the authorization request that answers it. */
final class Launches {
    private record Started(String loginHint, Map<String, Object> claims, AtomicBoolean used) {}

    private final Campus campus;
    private final PlatformKeys keys;
    private final Map<String, Started> byMessageHint = new ConcurrentHashMap<>();
    private final Set<String> nonces = ConcurrentHashMap.newKeySet();

    Launches(Campus campus, PlatformKeys keys) {
        this.campus = campus;
        this.keys = keys;
    }

    Form start(Person person, Map<String, Object> claims) {
        // Canvas's login hint is not the subject. Moodle's message hint is JSON, which a tool has to encode.
        String loginHint = campus.dialect.pick(
                UUID.nameUUIDFromBytes(person.subject().getBytes(UTF_8)).toString(), person.subject());
        String launch = Campus.randomHex(40);
        String messageHint = campus.dialect.pick(launch.repeat(8), Json.write(Map.of("cmid", 1, "launchid", launch)));
        byMessageHint.put(messageHint, new Started(loginHint, claims, new AtomicBoolean()));
        Map<String, String> fields = new HashMap<>();
        fields.put("iss", campus.address);
        fields.put("client_id", campus.clientId);
        fields.put("login_hint", loginHint);
        fields.put("lti_message_hint", messageHint);
        fields.put("target_link_uri", String.valueOf(claims.get(Lti.CLAIM + "target_link_uri")));
        fields.put(campus.dialect.pick("deployment_id", "lti_deployment_id"), campus.deploymentId);
        if (campus.dialect == Dialect.CANVAS) {
            fields.put("canvas_environment", "production");
            fields.put("canvas_region", "unknown");
        }
        return new Form(campus.tool().loginUrl(), fields);
    }

    Form authorize(Map<String, String> request) {
        expect(request, "scope", "openid");
        expect(request, "response_type", "id_token");
        expect(request, "response_mode", "form_post");
        expect(request, "prompt", "none");
        expect(request, "client_id", campus.clientId);
        String redirect = needed(request, "redirect_uri");
        require(campus.tool().redirectUrls().contains(redirect), "redirect_uri must be exactly as registered");
        String state = needed(request, "state");
        String nonce = needed(request, "nonce");
        Started started = byMessageHint.get(needed(request, "lti_message_hint"));
        if (started == null) {
            throw Refusal.violation(400, "lti_message_hint must come back unchanged");
        }
        expect(request, "login_hint", started.loginHint());
        // The Back button does this, so it is no violation. Canvas tells the tool, and Moodle only the user.
        if (started.used().getAndSet(true)) {
            if (campus.dialect == Dialect.MOODLE) {
                throw Refusal.of(400, "The message hint is used");
            }
            return new Form(
                    redirect,
                    Map.of(
                            "error",
                            "launch_no_longer_valid",
                            "error_description",
                            "The message hint is used",
                            "state",
                            state));
        }
        require(nonces.add(nonce), "nonce must be new");
        Map<String, Object> claims = new HashMap<>(started.claims());
        long now = Instant.now().getEpochSecond();
        claims.put("nonce", nonce);
        claims.put("iat", now);
        claims.put("exp", now + campus.dialect.pick(3600, 60));
        return new Form(redirect, Map.of("id_token", keys.sign(claims), "state", state));
    }

    private static void expect(Map<String, String> request, String name, String expected) {
        require(expected.equals(request.get(name)), name + " must be " + expected);
    }

    private static String needed(Map<String, String> request, String name) {
        String value = request.getOrDefault(name, "");
        require(!value.isEmpty(), name + " must be given");
        return value;
    }
}
