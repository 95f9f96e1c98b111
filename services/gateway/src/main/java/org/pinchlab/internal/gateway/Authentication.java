package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.AccountOperations;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.exercise.Sha256;

/** How a request shows its session. Scripts send the token as a bearer; browsers hold it in a cookie that no script can read. */
final class Authentication {
    private static final String COOKIE = "pinchlab_session";

    /** A launch's session, which must also work in a platform's frame. It comes first, since a frame cannot replace the other. */
    private static final String LAUNCHED = "pinchlab_launched";

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");
    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private Authentication() {}

    static void require(RoutingContext context, Bus bus) {
        Call call = new Call(context);
        String token = token(call);
        bus.request(AccountOperations.AUTHENTICATE, new Accounts.Token(token))
                .map(user -> {
                    if (bearer(call).isEmpty()
                            && !SAFE.contains(context.request().method())) {
                        requireCsrfToken(call, token);
                    }
                    return user;
                })
                .onComplete(call::admit, context::fail);
    }

    static String token(Call call) {
        return bearer(call)
                .or(() -> Cookies.get(call, LAUNCHED))
                .or(() -> Optional.ofNullable(call.context().request().getCookie(COOKIE))
                        .map(Cookie::getValue))
                .orElseThrow(() -> new RefusedException(
                        Refusal.Reason.NOT_SIGNED_IN, "Sign in first, and send the token as “Authorization: Bearer”."));
    }

    private static Optional<String> bearer(Call call) {
        return Optional.ofNullable(call.header("Authorization"))
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1));
    }

    /** Another site can make a browser send the cookie, but cannot read this. */
    static String csrfToken(String sessionToken) {
        return Sha256.hex("csrf/" + sessionToken);
    }

    private static void requireCsrfToken(Call call, String sessionToken) {
        String sent = call.header("X-CSRF-Token");
        if (sent == null
                || !MessageDigest.isEqual(
                        sent.getBytes(UTF_8), csrfToken(sessionToken).getBytes(UTF_8))) {
            throw new RefusedException(
                    Refusal.Reason.FORBIDDEN,
                    "X-CSRF-Token: is missing or belongs to another session. Reload the page.");
        }
    }

    /** Another site could otherwise sign a student in to its own account, and collect their work. */
    static void refuseOtherSites(Call call) {
        String site = call.header("Sec-Fetch-Site");
        String origin = call.header("Origin");
        boolean own = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null || origin.endsWith("://" + call.header("Host"));
        if (!own) {
            throw new RefusedException(Refusal.Reason.FORBIDDEN, "Origin: sign in from Pinchlab's own page.");
        }
    }

    static void hold(Call call, Accounts.Session session) {
        setCookie(call, session.token(), Accounts.SESSION_LIFE);
    }

    static void forget(Call call) {
        setCookie(call, "", Duration.ZERO);
    }

    /** With no session yet, that of whoever launched before in this browser ends here all the same. */
    static void holdLaunched(Call call, Accounts.@Nullable Session session) {
        if (session == null) {
            forget(call);
        } else {
            Cookies.set(call, LAUNCHED, session.token(), null);
        }
    }

    private static void setCookie(Call call, String token, Duration life) {
        Cookies.drop(call, LAUNCHED);
        call.context()
                .response()
                .addCookie(Cookie.cookie(COOKIE, token)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure("https".equals(call.header("X-Forwarded-Proto")))
                        .setMaxAge(life.toSeconds()));
    }
}
