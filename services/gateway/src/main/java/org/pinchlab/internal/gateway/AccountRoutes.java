package org.pinchlab.internal.gateway;

import static org.pinchlab.internal.gateway.Api.Who.ADMINISTRATOR;
import static org.pinchlab.internal.gateway.Api.Who.SIGNED_IN;

import io.vertx.core.Future;
import java.util.Objects;
import org.pinchlab.internal.classroom.AccountOperations;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.ApiTokens;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.course.JoinCodes;
import org.pinchlab.internal.classroom.privacy.PersonalData;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.gateway.request.AccountRequests;
import org.pinchlab.internal.gateway.request.CommonFields;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;

/** A user's own account, and the administrator's view of all of them. */
final class AccountRoutes {
    private static final String ACCOUNT = "/accounts/:account";

    private AccountRoutes() {}

    static void mount(Api api) {
        api.put(SIGNED_IN, "/settings")
                .sends(
                        AccountOperations.SAVE_SETTINGS,
                        (call, body) ->
                                new Accounts.Settings(call.user(), body.choice("numberFormat", NumberFormat.class)));
        api.put(SIGNED_IN, "/account/password")
                .sends(
                        AccountOperations.CHANGE_PASSWORD,
                        (call, body) -> new NewPasswords.Change(
                                new Accounts.Credentials(
                                        call.user().email(), AccountRequests.secret(body, "current"), call.client()),
                                AccountRequests.password(body),
                                Authentication.token(call)));
        api.get(SIGNED_IN, "/account/ways-in").asks(AccountOperations.WAYS_IN, Call::user);
        api.get(SIGNED_IN, "/account/data")
                .file(call -> saved(
                        call,
                        api.bus()
                                .request(
                                        AccountOperations.DATA,
                                        new Lookup(call.user(), call.user().id()))));
        api.post(SIGNED_IN, "/enrolments")
                .sends(
                        AccountOperations.JOIN,
                        (call, body) ->
                                new JoinCodes.Request(call.user(), CommonFields.line(body, "code"), call.client()));

        api.get(SIGNED_IN, "/tokens").asks(AccountOperations.TOKENS, Call::user);
        api.post(SIGNED_IN, "/tokens")
                .sends(
                        AccountOperations.CREATE_TOKEN,
                        (call, body) -> new ApiTokens.Request(call.user(), CommonFields.line(body, "name")));
        api.delete(SIGNED_IN, "/tokens/:token").asks(AccountOperations.REVOKE_TOKEN, call -> call.lookup("token"));

        api.get(ADMINISTRATOR, "/accounts")
                .asks(
                        AccountOperations.SEARCH,
                        call -> new Administration.Search(Objects.requireNonNullElse(call.query("search"), "")));
        api.post(ADMINISTRATOR, "/accounts")
                .sends(
                        AccountOperations.INVITE,
                        (call, body) -> new Administration.Invitation(
                                AccountRequests.identity(body), body.choice("rank", Rank.class)));
        api.put(ADMINISTRATOR, ACCOUNT + "/rank")
                .sends(
                        AccountOperations.CHANGE_RANK,
                        (call, body) ->
                                new Administration.Promotion(call.path("account"), body.choice("rank", Rank.class)));
        api.put(ADMINISTRATOR, ACCOUNT + "/identity")
                .sends(
                        AccountOperations.CORRECT,
                        (call, body) ->
                                new Administration.Correction(call.path("account"), AccountRequests.identity(body)));
        api.post(ADMINISTRATOR, ACCOUNT + "/link").asks(AccountOperations.LINK, call -> call.lookup("account"));
        api.get(ADMINISTRATOR, ACCOUNT + "/data")
                .file(call -> saved(call, api.bus().request(AccountOperations.DATA, call.lookup("account"))));
        api.delete(ADMINISTRATOR, ACCOUNT + "/platforms")
                .asks(AccountOperations.DETACH, call -> call.lookup("account"));
        api.delete(ADMINISTRATOR, ACCOUNT).asks(AccountOperations.ERASE, call -> call.lookup("account"));
    }

    static Future<SavedFile> saved(Call call, Future<PersonalData> found) {
        return found.compose(data -> call.offLoop(
                () -> SavedFile.json("Pinchlab data of " + data.user().name(), Json.bytes(data))));
    }
}
