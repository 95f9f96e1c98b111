package org.pinchlab.internal.lti.platform;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A learning platform, as it is registered.
 *
 * @param tokenAudience whom a request for a token is addressed to, where the platform wants more than its {@code tokenUrl}
 * @param origins where it lives besides the hosts of its three addresses
 * @param toolUrl Pinchlab's own origin, as the platform was told it
 */
public record Platform(
        String id,
        String name,
        String issuer,
        String clientId,
        String authorizationUrl,
        String tokenUrl,
        @Nullable String tokenAudience,
        String keySetUrl,
        List<String> deployments,
        List<String> origins,
        String toolUrl) {

    public Platform {
        Urls.parse("issuer", issuer);
        Urls.parse("authorizationUrl", authorizationUrl);
        Urls.parse("tokenUrl", tokenUrl);
        Urls.parse("keySetUrl", keySetUrl);
        deployments = deployments.stream().distinct().toList();
        origins = origins.stream()
                .map(text -> Urls.origin("origins", text))
                .distinct()
                .toList();
        toolUrl = Urls.origin("toolUrl", toolUrl);
    }

    /** The only hosts that are called, and the only ones that may frame a page. */
    public List<String> hosts() {
        return Stream.concat(
                        Stream.of(authorizationUrl, tokenUrl, keySetUrl).map(url -> Urls.origin("", url)),
                        origins.stream())
                .distinct()
                .toList();
    }

    public String launchUrl() {
        return toolUrl + Tool.LAUNCH;
    }
}
