package org.pinchlab.internal.app;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;

/** A server to which a token may be sent. {@code url} has no slash at its end. */
record ServerAddress(String url) {
    /** By its spelling alone, since a name could resolve otherwise the next time. */
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(?:\\.(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]");

    static ServerAddress of(String text, boolean allowHttp) {
        URI uri;
        try {
            uri = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw malformed();
        }
        String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
        if (!scheme.matches("https?")
                || uri.getHost() == null
                || uri.getPort() > 65_535
                || uri.getRawUserInfo() != null
                || uri.getRawQuery() != null
                || uri.getRawFragment() != null) {
            throw malformed();
        }
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        if (scheme.equals("http") && !allowHttp && !LOOPBACK.matcher(host).matches()) {
            throw new InvalidInputException(
                    "--server", "plain http would show the token to the network. Use https, or add --allow-http");
        }
        boolean usualPort = uri.getPort() == -1 || uri.getPort() == (scheme.equals("http") ? 80 : 443);
        return new ServerAddress(scheme + "://" + host + (usualPort ? "" : ":" + uri.getPort())
                + uri.getRawPath().replaceFirst("(?:/api/v1)?/*$", ""));
    }

    private static InvalidInputException malformed() {
        return new InvalidInputException(
                "--server", "must be the server's address alone, such as https://pinchlab.example.org");
    }
}
