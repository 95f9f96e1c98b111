package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.AccountOperations;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.gateway.request.CourseRequests;
import org.pinchlab.internal.lti.LtiOperations;
import org.pinchlab.internal.quantities.JsonFields;

/** Signing in and out. Scripts send the token as a bearer; browsers hold it in a cookie that no script can read. */
record SessionRoutes(Bus bus) {
    private static final String COOKIE = "pinchlab_session";

    /** A launch's session, which must also work in a platform's frame. It comes first, since a frame cannot replace the other. */
    private static final String LAUNCHED = "pinchlab_launched";

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");
    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private record SessionReply(@Nullable String token, String csrfToken, User user) {}

    private record SignedOut(boolean signedOut) {}

    /** Adds the routes that need no session, and then the check that every later route passes. */
    void mount(Api api) {
        Router router = api.router();
        opens(router, "/sessions", AccountOperations.SIGN_IN, SessionRoutes::credentials);
        opens(
                router,
                "/links/use",
                AccountOperations.USE_LINK,
                (call, body) -> new NewPasswords.LinkUse(
                        CourseRequests.secret(body, "token"),
                        CourseRequests.password(body),
                        body.has("email") ? CourseRequests.identity(body) : null));
        opens(
                router,
                "/registrations",
                AccountOperations.REGISTER,
                (call, body) -> new NewPasswords.Registration(
                        CourseRequests.line(body, "code"),
                        CourseRequests.identity(body),
                        CourseRequests.password(body),
                        call.client()));
        new Api.Guarded(router.post(Api.ROOT + "/links/lookup"), bus)
                .sends(
                        AccountOperations.OPEN_LINK,
                        (call, body) -> new Accounts.Token(CourseRequests.secret(body, "token")));

        new Api.Guarded(Api.named(router.get(Api.ROOT + LtiRoutes.LAUNCH)), bus)
                .asks(LtiOperations.STEP, LtiRoutes::secret);
        opens(
                router,
                LtiRoutes.LAUNCH + "/account",
                LtiOperations.CHOOSE_ACCOUNT,
                LtiRoutes::account,
                SessionRoutes::holdLaunched);
        router.route(Api.ROOT + "/*").handler(this::authenticate);
        api.get(Api.Who.SIGNED_IN, "/sessions/current").json(this::current);
        api.delete(Api.Who.SIGNED_IN, "/sessions/current").json(this::signOut);
    }

    static Accounts.Credentials credentials(Call call, JsonFields body) {
        return new Accounts.Credentials(
                body.text("email", 320), CourseRequests.secret(body, "password"), call.client());
    }

    private <Q> void opens(
            Router router, String path, Address<Q, Accounts.Session> address, BiFunction<Call, JsonFields, Q> reader) {
        opens(
                router,
                path,
                address,
                reader,
                (call, session) -> setCookie(call, session.token(), Accounts.SESSION_LIFE));
    }

    private <Q> void opens(
            Router router,
            String path,
            Address<Q, Accounts.Session> address,
            BiFunction<Call, JsonFields, Q> reader,
            BiConsumer<Call, Accounts.Session> holder) {
        Api.named(router.post(Api.ROOT + path)).handler(Call.json(call -> {
            refuseOtherSites(call);
            return call.body(body -> reader.apply(call, body))
                    .compose(request -> bus.request(address, request))
                    .map(session -> {
                        holder.accept(call, session);
                        return new SessionReply(session.token(), csrfToken(session.token()), session.user());
                    });
        }));
    }

    private Future<?> current(Call call) {
        return Future.succeededFuture(new SessionReply(null, csrfToken(token(call)), call.user()));
    }

    private Future<?> signOut(Call call) {
        return bus.request(AccountOperations.SIGN_OUT, new Accounts.Token(token(call)))
                .map(ended -> {
                    setCookie(call, "", Duration.ZERO);
                    return new SignedOut(true);
                });
    }

    private void authenticate(RoutingContext context) {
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
    private static String csrfToken(String sessionToken) {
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
    private static void refuseOtherSites(Call call) {
        String site = call.header("Sec-Fetch-Site");
        String origin = call.header("Origin");
        boolean own = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null || origin.endsWith("://" + call.header("Host"));
        if (!own) {
            throw new RefusedException(Refusal.Reason.FORBIDDEN, "Origin: sign in from Pinchlab's own page.");
        }
    }

    /** With no session yet, that of whoever launched before in this browser ends here all the same. */
    static void holdLaunched(Call call, Accounts.@Nullable Session session) {
        if (session == null) {
            setCookie(call, "", Duration.ZERO);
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
