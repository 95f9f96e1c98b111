package org.pinchlab.internal.lti.registration;

import io.vertx.core.Future;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.calls.Request;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.quantities.Words;

/** LTI Dynamic Registration: reads a platform's configuration, sends it Pinchlab's, and stores the client id that comes back. */
public record Registration(Database database, PlatformClient client) {
    public record Asked(
            String invitation,
            String configurationUrl,
            @Nullable String token) {}

    static final String PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration";

    public Future<Platform> register(Asked asked) {
        return database.read(handle -> Invitations.get(handle, asked.invitation))
                .compose(invitation -> {
                    String origin = Urls.origin("openid_configuration", asked.configurationUrl);
                    if (!invitation.origins().contains(origin)) {
                        throw Refusals.forbidden("The platform's configuration is at " + origin
                                + ", and this registration address was made for " + Words.and(invitation.origins())
                                + ". Make a new one that names it.");
                    }
                    return client.send(
                                    invitation.origins(),
                                    Request.get(asked.configurationUrl, Request.JSON)
                                            .as(asked.token))
                            .compose(reply -> register(
                                    asked,
                                    invitation,
                                    Claims.parse(
                                            "The platform's configuration",
                                            reply.body().getBytes())));
                })
                .recover(failure -> CallFailure.told("Pinchlab was not registered.", failure));
    }

    private Future<Platform> register(Asked asked, Invitations.Invitation invitation, Claims configuration) {
        // Every address is checked before the platform is asked to store anything.
        Platform draft = platform(invitation, configuration, "", List.of());
        requireOwnIssuer(draft.issuer(), asked.configurationUrl);
        boolean local = Urls.isLoopback(URI.create(asked.configurationUrl));
        if (!local
                && draft.hosts().stream()
                        .anyMatch(host -> !invitation.origins().contains(host) && Urls.isLoopback(URI.create(host)))) {
            throw configuration.fault("names an address on Pinchlab's own machine");
        }
        return client.send(
                        draft.hosts(),
                        Request.post(
                                        configuration.text("registration_endpoint"),
                                        Request.JSON,
                                        ToolConfiguration.json(invitation.toolUrl(), configuration))
                                .as(asked.token))
                .map(reply -> {
                    Claims registered =
                            Claims.parse("The platform's reply", reply.body().getBytes());
                    // Canvas puts it at the top, if it has made one yet.
                    List<String> deployments = Stream.of(registered.in(ToolConfiguration.CLAIM), registered)
                            .filter(place -> place.textOrNull("deployment_id") != null)
                            .map(place -> place.id("deployment_id"))
                            .toList();
                    return platform(invitation, configuration, registered.id("client_id"), deployments);
                })
                .compose(platform -> database.write(handle -> {
                    Invitations.use(handle, asked.invitation);
                    return Platforms.add(handle, platform);
                }));
    }

    /** Users are known by their issuer, so a platform that could claim another's could open their accounts. */
    private static void requireOwnIssuer(String issuer, String configurationUrl) {
        String path = URI.create(issuer).getRawPath().replaceFirst("/?$", "/");
        if (!Urls.origin("issuer", issuer).equals(Urls.origin("", configurationUrl))
                || !URI.create(configurationUrl).normalize().getRawPath().startsWith(path)) {
            throw Refusals.forbidden("The platform calls itself " + Words.title(Words.cut(issuer, 200))
                    + ", but its configuration is not under that address. If that is right, register it by hand.");
        }
    }

    private static Platform platform(
            Invitations.Invitation invitation, Claims configuration, String clientId, List<String> deployments) {
        String product = configuration.in(PLATFORM).words("product_family_code");
        return new Platform(
                Stored.randomText(8),
                product == null
                        ? URI.create(invitation.origins().get(0)).getHost()
                        : product.substring(0, 1).toUpperCase(Locale.ROOT) + product.substring(1),
                configuration.id("issuer"),
                clientId,
                configuration.text("authorization_endpoint"),
                configuration.text("token_endpoint"),
                configuration.words("authorization_server"),
                configuration.text("jwks_uri"),
                deployments,
                invitation.origins(),
                invitation.toolUrl());
    }
}
