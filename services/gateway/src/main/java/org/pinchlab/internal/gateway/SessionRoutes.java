package org.pinchlab.internal.gateway;

import static org.pinchlab.internal.gateway.Api.Who.ANYONE;
import static org.pinchlab.internal.gateway.Api.Who.SIGNED_IN;

import io.vertx.core.Future;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.classroom.AccountOperations;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.gateway.request.AccountRequests;
import org.pinchlab.internal.gateway.request.CommonFields;
import org.pinchlab.internal.lti.LtiOperations;
import org.pinchlab.internal.quantities.JsonFields;

/** Signing in and out. */
record SessionRoutes(Api api) {
    private record Opened(String token, String csrfToken, User user) {}

    private record Current(String csrfToken, User user) {}

    private record SignedOut(boolean signedOut) {}

    /** Adds the routes that need no session, and then the check that every later route passes. */
    void mount() {
        opens(
                "/sessions",
                AccountOperations.SIGN_IN,
                (call, body) -> AccountRequests.credentials(body, call.client()),
                Authentication::hold);
        opens(
                "/links/use",
                AccountOperations.USE_LINK,
                (call, body) -> new NewPasswords.LinkUse(
                        AccountRequests.secret(body, "token"),
                        AccountRequests.password(body),
                        body.has("email") ? AccountRequests.identity(body) : null),
                Authentication::hold);
        opens(
                "/registrations",
                AccountOperations.REGISTER,
                (call, body) -> new NewPasswords.Registration(
                        CommonFields.line(body, "code"),
                        AccountRequests.identity(body),
                        AccountRequests.password(body),
                        call.client()),
                Authentication::hold);
        api.post(ANYONE, "/links/lookup")
                .sends(
                        AccountOperations.OPEN_LINK,
                        (call, body) -> new Accounts.Token(AccountRequests.secret(body, "token")));
        api.get(ANYONE, LtiRoutes.LAUNCH).asks(LtiOperations.STEP, LtiRoutes::secret);
        opens(
                LtiRoutes.LAUNCH + "/account",
                LtiOperations.CHOOSE_ACCOUNT,
                LtiRoutes::account,
                Authentication::holdLaunched);

        api.router().route(Api.ROOT + "/*").handler(context -> Authentication.require(context, api.bus()));

        api.get(SIGNED_IN, "/sessions/current").json(Current.class, SessionRoutes::current);
        api.delete(SIGNED_IN, "/sessions/current").json(SignedOut.class, this::signOut);
    }

    private <Q> void opens(
            String path,
            Address<Q, Accounts.Session> address,
            BiFunction<Call, JsonFields, Q> reader,
            BiConsumer<Call, Accounts.Session> holder) {
        api.post(ANYONE, path).json(Opened.class, call -> {
            Authentication.refuseOtherSites(call);
            return call.body(body -> reader.apply(call, body))
                    .compose(request -> api.bus().request(address, request))
                    .map(session -> {
                        holder.accept(call, session);
                        return new Opened(session.token(), Authentication.csrfToken(session.token()), session.user());
                    });
        });
    }

    private static Future<Current> current(Call call) {
        return Future.succeededFuture(new Current(Authentication.csrfToken(Authentication.token(call)), call.user()));
    }

    private Future<SignedOut> signOut(Call call) {
        return api.bus()
                .request(AccountOperations.SIGN_OUT, new Accounts.Token(Authentication.token(call)))
                .map(ended -> {
                    Authentication.forget(call);
                    return new SignedOut(true);
                });
    }
}
