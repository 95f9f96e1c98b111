package org.pinchlab.internal.gateway;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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

    private static final String NOT_OPENED = "Pinchlab did not open";
    private static final int MAX_BODY = 128 * 1024;

    /** With the state added, it must fit the 4,096 bytes of a request's first line. */
    private static final int LONGEST_LOGIN = 4000;

    private static final Duration LOGIN_LIFE = Duration.ofMinutes(10);

    void mount(Router router, boolean behindProxy, Capacity capacity, Health health) {
        router.route("/lti/*").handler(context -> Call.begin(context, behindProxy));
        router.route("/lti/*")
                .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY))
                .handler(capacity::admit)
                .handler(health::awaitStart);
        Api.named(router.get(Tool.KEY_SET)).handler(this::keySet);
        page(router.get(Tool.LOGIN), NOT_OPENED, this::login);
        page(router.post(Tool.LOGIN), NOT_OPENED, this::login);
        page(router.post(Tool.LAUNCH), NOT_OPENED, this::launch);
        // Where a browser lands that reloads a refusal, or follows a link's address by itself.
        page(router.get(Tool.LAUNCH), NOT_OPENED, call -> {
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
        FormFields fields = FormFields.of(call);
        String state = fields.optional("state");
        Optional<Secret> kept = LaunchCookie.secret(call, state);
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
                LaunchCookie.keep(call, login.secret(), LOGIN_LIFE);
                redirect(
                        call,
                        Urls.withQuery(again, Urls.form("state", login.secret().state())));
            }
            return redirect;
        });
    }

    private Future<?> launch(Call call) {
        FormFields fields = FormFields.of(call);
        String state = fields.optional("state");
        Secret secret = LaunchCookie.secret(call, state).orElse(null);
        String error = fields.optional("error");
        if (error != null) {
            throw Refusals.forbidden("The platform did not sign you in. It said: "
                    + Words.title(
                            Words.cut(Objects.requireNonNullElse(fields.optional("error_description"), error), 200)));
        }
        return bus.request(LtiOperations.LAUNCH, new Verifier.Posted(fields.required("id_token"), secret))
                .map(arrival -> {
                    Authentication.holdLaunched(call, arrival.session());
                    if (arrival.step().need() == Step.Need.NOTHING) {
                        LaunchCookie.drop(call, state);
                        redirect(call, requireNonNull(arrival.step().destination()));
                    } else {
                        LaunchCookie.keep(call, requireNonNull(secret), Launches.LIFE);
                        redirect(call, PAGE + state);
                    }
                    return arrival;
                });
    }

    private Future<?> register(Call call) {
        FormFields fields = FormFields.of(call);
        return bus.request(
                        LtiOperations.REGISTER,
                        new Registration.Asked(
                                fields.required(Invitations.PARAMETER),
                                fields.required("openid_configuration"),
                                fields.optional("registration_token")))
                .onSuccess(platform -> Notice.registered(platform).send(call.context(), List.of()));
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
