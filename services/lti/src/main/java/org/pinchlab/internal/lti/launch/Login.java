package org.pinchlab.internal.lti.launch;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.quantities.Words;

/** The platform's request that a user be signed in: the first step of every launch. */
public record Login(
        String issuer,
        @Nullable String clientId,
        String loginHint,
        @Nullable String messageHint,
        Secret secret) {
    /** Where the browser goes next, and the hosts of the platform that sent it. */
    public record Redirect(String url, List<String> hosts) {}

    public static Redirect redirect(Handle handle, Login login) {
        Platform platform = platform(handle, login.issuer, login.clientId == null ? null : List.of(login.clientId));
        return new Redirect(
                Urls.withQuery(
                        platform.authorizationUrl(),
                        Urls.form(
                                "scope",
                                "openid",
                                "response_type",
                                "id_token",
                                "response_mode",
                                "form_post",
                                "prompt",
                                "none",
                                "client_id",
                                platform.clientId(),
                                "redirect_uri",
                                platform.launchUrl(),
                                "login_hint",
                                login.loginHint,
                                "lti_message_hint",
                                login.messageHint,
                                "state",
                                login.secret.state(),
                                "nonce",
                                login.secret.nonce(platform))),
                platform.hosts());
    }

    /** Every school on hosted Canvas has the same issuer, so the client id tells them apart. A login need not give one. */
    static Platform platform(Handle handle, String issuer, @Nullable List<String> clientIds) {
        List<Platform> ofIssuer = Platforms.where(handle, "issuer = ?", issuer);
        List<Platform> found = ofIssuer.stream()
                .filter(platform -> clientIds == null || clientIds.contains(platform.clientId()))
                .toList();
        if (ofIssuer.isEmpty()) {
            throw Unverified.because(
                    "The issuer " + Words.title(Words.cut(issuer, 200)) + " is not registered with Pinchlab.");
        }
        if (found.isEmpty()) {
            throw Unverified.because("The launch's audience, the client id "
                    + Words.title(Words.cut(String.join(", ", requireNonNull(clientIds)), 200))
                    + ", is not registered for this platform.");
        }
        if (found.size() > 1) {
            throw Unverified.because(
                    "The platform is registered more than once, and did not say which client id it means.");
        }
        return found.get(0);
    }
}
