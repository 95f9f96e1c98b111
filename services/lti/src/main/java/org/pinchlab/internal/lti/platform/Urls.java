package org.pinchlab.internal.lti.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;

/** The addresses that a platform may have. Tokens and marks travel to them, so only this machine's may lack TLS. */
public final class Urls {
    public static final int LONGEST = 2000;

    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

    private Urls() {}

    public static URI parse(String field, String text) {
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException e) {
            throw malformed(field, text);
        }
        if (url.getScheme() == null
                || url.getHost() == null
                || url.getRawUserInfo() != null
                || url.getRawFragment() != null
                || url.getPort() > 65_535
                || text.length() > LONGEST) {
            throw malformed(field, text);
        }
        if (!isSecure(url) && !(url.getScheme().equalsIgnoreCase("http") && isLoopback(url))) {
            throw new InvalidInputException(field, Words.quote(text) + " must begin with https://");
        }
        return url;
    }

    private static InvalidInputException malformed(String field, String text) {
        return new InvalidInputException(
                field, Words.quote(text) + " is not an address such as https://lms.example.edu");
    }

    public static boolean isSecure(URI url) {
        return url.getScheme().equalsIgnoreCase("https");
    }

    public static boolean isLoopback(URI url) {
        return LOOPBACK.matcher(url.getHost().toLowerCase(Locale.ROOT)).matches();
    }

    public static int port(URI url) {
        return url.getPort() < 0 ? usualPort(url) : url.getPort();
    }

    private static int usualPort(URI url) {
        return isSecure(url) ? 443 : 80;
    }

    /** The scheme, host and port, as a browser writes them. */
    public static String origin(String field, String text) {
        URI url = parse(field, text);
        return (url.getScheme() + "://" + url.getHost()).toLowerCase(Locale.ROOT)
                + (port(url) == usualPort(url) ? "" : ":" + port(url));
    }

    /** The names and values alternate. A null value is left out. */
    public static String form(@Nullable String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .filter(i -> pairs[2 * i + 1] != null)
                .mapToObj(i -> pairs[2 * i] + "=" + URLEncoder.encode(requireNonNull(pairs[2 * i + 1]), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public static String withQuery(String url, String query) {
        return url + (url.contains("?") ? "&" : "?") + query;
    }

    /** Moodle's line items have a query, which must stay at the end. */
    public static String withSegment(String url, String segment) {
        int query = url.contains("?") ? url.indexOf('?') : url.length();
        return url.substring(0, query).replaceFirst("/$", "") + "/" + segment + url.substring(query);
    }
}
