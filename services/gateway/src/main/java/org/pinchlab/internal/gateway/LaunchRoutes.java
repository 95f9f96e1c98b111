package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.lti.LtiOperations;
import org.pinchlab.internal.lti.launch.Launches;
import org.pinchlab.internal.lti.launch.Login;
import org.pinchlab.internal.lti.launch.Secret;
import org.pinchlab.internal.lti.launch.Step;
import org.pinchlab.internal.lti.launch.Verifier;
import org.pinchlab.internal.lti.platform.Tool;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.lti.registration.Invitations;
import org.pinchlab.internal.lti.registration.Registration;
import org.pinchlab.internal.quantities.Words;

/** Where a learning platform sends a browser, and where it finds Pinchlab's keys. See docs/lti-api.md. */
record LaunchRoutes(Bus bus) {
    /** A launch's own page, for the steps that need a choice. */
    static final String PAGE = "/lti/launches/";

    private static final int MAX_BODY = 128 * 1024;

    /** With the state added, it must fit the 4,096 bytes of a request's first line. */
    private static final int LONGEST_LOGIN = 4000;

    private static final Duration LOGIN_LIFE = Duration.ofMinutes(10);
    private static final String COOKIE = "pinchlab_launch_";
    private static final Pattern STATE = Pattern.compile("[0-9a-f]{32}");

    /** The fields of a posted form, or else of the query. */
    private record Fields(Map<String, List<String>> all) {
        static Fields of(Call call) {
            boolean posted = call.context().request().method().equals(HttpMethod.POST);
            String text = posted
                    ? call.context().body().asString("UTF-8")
                    : call.context().request().query();
            try {
                return new Fields(new QueryStringDecoder(Objects.requireNonNullElse(text, ""), UTF_8, false, 100, true)
                        .parameters());
            } catch (IllegalArgumentException e) {
                throw malformed("The request is not a form that can be read.");
            }
        }

        @Nullable
        String optional(String name) {
            String value = all.getOrDefault(name, List.of("")).get(0);
            return value.isEmpty() ? null : value;
        }

        String required(String name) {
            String value = optional(name);
            if (value == null) {
                throw malformed("The request has no " + name + ". This address is for a learning platform to call.");
            }
            return value;
        }
    }

    void mount(Router router, boolean behindProxy, Capacity capacity) {
        router.route("/lti/*").handler(context -> Call.begin(context, behindProxy));
        router.route("/lti/*")
                .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY))
                .handler(capacity::admit);
        Api.named(router.get(Tool.KEY_SET)).handler(this::keySet);
        page(router.get(Tool.LOGIN), "Pinchlab did not open", this::login);
        page(router.post(Tool.LOGIN), "Pinchlab did not open", this::login);
        page(router.post(Tool.LAUNCH), "Pinchlab did not open", this::launch);
        // Where a browser lands that reloads a refusal, or follows a link's address by itself.
        page(router.get(Tool.LAUNCH), "Pinchlab did not open", call -> {
            throw malformed("This address works only through a link in a learning platform.");
        });
        page(router.get(Tool.REGISTER), "The registration failed", this::register);
    }

    private static void page(Route route, String failed, Function<Call, Future<?>> endpoint) {
        Api.named(route)
                .handler(context -> endpoint.apply(new Call(context)).onFailure(context::fail))
                .failureHandler(context -> Notice.ofFailure(failed, context).send(context, List.of()));
    }

    private void keySet(RoutingContext context) {
        bus.request(LtiOperations.KEY_SET, new Ping())
                .onSuccess(keys -> context.response()
                        .putHeader("Content-Type", "application/json")
                        .putHeader("Cache-Control", "max-age=600")
                        .end(keys.json()))
                .onFailure(context::fail);
    }

    /**
     * It is called twice: to set the cookie, and with {@code state} to see that it has stuck. The platform's hint works only once, so
     * it must not be spent in a frame that can keep no cookie.
     */
    private Future<?> login(Call call) {
        Fields fields = Fields.of(call);
        String state = fields.optional("state");
        Optional<Secret> kept = secret(call, state);
        Login login = new Login(
                fields.required("iss"),
                fields.optional("client_id"),
                fields.required("login_hint"),
                fields.optional("lti_message_hint"),
                kept.orElseGet(Secret::random));
        String again = Urls.withQuery(
                Tool.LOGIN,
                Urls.form(
                        "iss",
                        login.issuer(),
                        "client_id",
                        login.clientId(),
                        "login_hint",
                        login.loginHint(),
                        "lti_message_hint",
                        login.messageHint()));
        if (again.length() > LONGEST_LOGIN) {
            throw malformed("The platform's hints are longer than " + LONGEST_LOGIN + " characters.");
        }
        return bus.request(LtiOperations.LOGIN, login).map(redirect -> {
            String framer = call.header("Origin");
            if (kept.isPresent()) {
                redirect(call, redirect.url());
            } else if (state != null && !WebApp.mayBeFramed(call)) {
                throw Refusals.forbidden(
                        "Your browser did not keep Pinchlab's cookie. Allow cookies for this site, which must be reached over HTTPS.");
            } else if (state != null) {
                Notice.newWindow(
                                "Your browser does not let Pinchlab keep you signed in within another site's page.",
                                again)
                        .send(call.context(), redirect.hosts());
            } else if ("iframe".equals(call.header("Sec-Fetch-Dest"))
                    && framer != null
                    && !framer.equals("null")
                    && !redirect.hosts().contains(framer)) {
                Notice.newWindow(
                                "Pinchlab cannot be shown here, since " + Words.cut(framer, 200)
                                        + " is not among the platform's hosts. Its administrator can add it.",
                                again)
                        .send(call.context(), redirect.hosts());
            } else {
                keep(call, login.secret(), LOGIN_LIFE);
                redirect(
                        call,
                        Urls.withQuery(again, Urls.form("state", login.secret().state())));
            }
            return redirect;
        });
    }

    private Future<?> launch(Call call) {
        Fields fields = Fields.of(call);
        String state = fields.optional("state");
        Secret secret = secret(call, state).orElse(null);
        String error = fields.optional("error");
        if (error != null) {
            throw Refusals.forbidden("The platform did not sign you in. It said: "
                    + Words.title(
                            Words.cut(Objects.requireNonNullElse(fields.optional("error_description"), error), 200)));
        }
        return bus.request(LtiOperations.LAUNCH, new Verifier.Posted(fields.required("id_token"), secret))
                .map(arrival -> {
                    SessionRoutes.holdLaunched(call, arrival.session());
                    if (arrival.step().need() == Step.Need.NOTHING) {
                        Cookies.drop(call, COOKIE + state);
                        redirect(call, requireNonNull(arrival.step().destination()));
                    } else {
                        keep(call, requireNonNull(secret), Launches.LIFE);
                        redirect(call, PAGE + state);
                    }
                    return arrival;
                });
    }

    private Future<?> register(Call call) {
        Fields fields = Fields.of(call);
        return bus.request(
                        LtiOperations.REGISTER,
                        new Registration.Asked(
                                fields.required(Invitations.PARAMETER),
                                fields.required("openid_configuration"),
                                fields.optional("registration_token")))
                .onSuccess(platform -> Notice.registered(platform).send(call.context(), List.of()));
    }

    /** Each login has a cookie of its own, since a page may hold several frames. */
    static Optional<Secret> secret(Call call, @Nullable String state) {
        return state == null || !STATE.matcher(state).matches()
                ? Optional.empty()
                : Cookies.get(call, COOKIE + state)
                        .map(Secret::new)
                        .filter(secret -> secret.state().equals(state));
    }

    private static void keep(Call call, Secret secret, Duration life) {
        Cookies.set(call, COOKIE + secret.state(), secret.text(), life);
    }

    private static void redirect(Call call, String address) {
        call.context()
                .response()
                .setStatusCode(303)
                .putHeader("Location", address)
                .putHeader("Cache-Control", "no-store")
                .end();
    }

    private static RefusedException malformed(String message) {
        return new RefusedException(Refusal.Reason.MALFORMED, message);
    }
}
