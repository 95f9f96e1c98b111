package org.pinchlab.internal.classroom.account;

import io.vertx.core.Future;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.course.JoinCodes;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.exercise.Sha256;

/** The three ways to choose a password: by a link, with a course's join code, and in place of a known one. */
public record NewPasswords(Database database, Accounts accounts) {
    /** Text that is kept out of logs. */
    public record Password(String text) {
        private static final int SHORTEST = 10;

        public Password {
            if (text.codePointCount(0, text.length()) < SHORTEST) {
                throw new InvalidInputException(
                        "password", "needs at least " + SHORTEST + " characters. A few words will do");
            }
        }

        @Override
        public String toString() {
            return "a password";
        }
    }

    /** {@code identity} is needed only to set up the administrator. */
    public record LinkUse(
            String token, Password password, @Nullable Identity identity) {}

    public record Registration(String code, Identity identity, Password password, String client) {}

    public record Change(Accounts.Credentials current, Password password, String session) {}

    public Future<Accounts.Session> useLink(LinkUse use) {
        return database.read(handle -> Links.holder(handle, use.token))
                .compose(valid -> accounts.hash(use.password.text))
                .compose(hash -> database.write(handle -> {
                    // Looked up again, so that of two uses at once only one succeeds.
                    String account = Links.holder(handle, use.token).accountId();
                    if (account == null) {
                        account = setUp(handle, use.identity);
                    }
                    handle.execute("DELETE FROM api_token WHERE account_id = ?", account);
                    store(handle, account, hash, "");
                    return Accounts.openSession(handle, account);
                }));
    }

    private static String setUp(Handle handle, @Nullable Identity identity) {
        if (identity == null) {
            throw new InvalidInputException("email", "is missing. The administrator needs an address and a name");
        }
        handle.execute("DELETE FROM link WHERE account_id IS NULL");
        return identity.create(handle, Rank.ADMINISTRATOR);
    }

    public Future<Accounts.Session> register(Registration registration) {
        return accounts.limited(
                        registration.client, () -> database.read(handle -> JoinCodes.course(handle, registration.code)))
                .compose(course -> accounts.hash(registration.password.text))
                .compose(hash -> database.write(handle -> {
                    if (registration.identity.find(handle).isPresent()) {
                        throw new InvalidInputException(
                                "email",
                                "has an account already. Sign in, or if you have no password, ask your instructor for your link");
                    }
                    String account = registration.identity.create(handle, Rank.MEMBER);
                    handle.execute(
                            "UPDATE account SET self_registered = TRUE, password_hash = ? WHERE id = ?", hash, account);
                    JoinCodes.join(handle, account, registration.code);
                    return Accounts.openSession(handle, account);
                }));
    }

    public Future<Done> change(Change change) {
        return accounts.verify(change.current)
                .recover(failure -> Future.failedFuture(
                        failure instanceof RefusedException refused
                                        && refused.refusal().reason() == Refusal.Reason.NOT_SIGNED_IN
                                ? new InvalidInputException("current", "is not your password")
                                : failure))
                .compose(login -> accounts.hash(change.password.text)
                        .compose(hash -> database.write(handle -> {
                            login.requireUnchanged(handle);
                            store(handle, login.id(), hash, change.session);
                            return Done.YES;
                        })));
    }

    /** Ends the account's links, and every session but one. */
    private static void store(Handle handle, String account, String hash, String keptSession) {
        handle.execute("UPDATE account SET password_hash = ? WHERE id = ?", hash, account);
        handle.execute(
                "DELETE FROM session WHERE account_id = ? AND token_hash <> ?", account, Sha256.hex(keptSession));
        Links.revoke(handle, account);
    }
}
