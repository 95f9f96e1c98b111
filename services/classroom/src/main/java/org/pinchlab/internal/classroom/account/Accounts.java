package org.pinchlab.internal.classroom.account;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.BoundedWorkers;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.quantities.NumberFormat;

/** Sign-in, sessions and a user's own settings. */
public final class Accounts implements AutoCloseable {
    public record Credentials(String email, String password, String client) {
        @Override
        public String toString() {
            return "Credentials for " + email;
        }
    }

    public record Token(String token) {}

    public record Session(String token, User user) {}

    public record Settings(User user, NumberFormat numberFormat) {}

    public static final Duration SESSION_LIFE = Duration.ofDays(14);
    private static final int WAITING_SIGN_INS = 200;

    /** An account, and the hash that its password was checked against. */
    record Login(String id, String passwordHash) {
        /** A password that was changed during the slow check must open nothing. */
        void requireUnchanged(Handle handle) {
            if (!Sql.exists(handle, "SELECT 1 FROM account WHERE id = ? AND password_hash = ?", id, passwordHash)) {
                throw wrong();
            }
        }
    }

    private final Database database;
    private final boolean demo;
    private final SignInLimits limits = new SignInLimits();
    /** One thread, so that a wave of sign-ins cannot take every core from grading. */
    private final BoundedWorkers hasher;

    /** Demo accounts that an earlier start left in the database work only if {@code demo} is set. */
    public Accounts(Vertx vertx, Database database, boolean demo) {
        this.database = database;
        this.demo = demo;
        this.hasher = new BoundedWorkers(vertx, "password-hasher", 1, WAITING_SIGN_INS);
    }

    /** Has failed sign-ins count on every node of a cluster. */
    public Future<Void> shareLimits(Bus bus) {
        return limits.share(bus);
    }

    public Future<Session> signIn(Credentials credentials) {
        return withPassword(credentials, Accounts::openSession);
    }

    /** Makes a change for the account whose password this is. */
    public <T> Future<T> withPassword(Credentials credentials, BiFunction<Handle, String, T> change) {
        return verify(credentials)
                .compose(login -> database.write(handle -> {
                    login.requireUnchanged(handle);
                    return change.apply(handle, login.id);
                }));
    }

    Future<Login> verify(Credentials credentials) {
        String email = Identity.normal(credentials.email);
        limits.check(email, credentials.client);
        return database.read(handle -> handle.select(
                                "SELECT id, password_hash FROM account WHERE email = ? AND password_hash <> '' AND (? OR NOT demo)",
                                email,
                                demo)
                        .mapTo(Login.class)
                        .findOne())
                .compose(login -> hasher.run(() -> verify(login, email, credentials)));
    }

    private Login verify(Optional<Login> login, String email, Credentials credentials) {
        // Checked again in turn, or guesses sent all at once would all pass the first check.
        limits.check(email, credentials.client);
        if (!Passwords.matches(
                credentials.password, login.map(Login::passwordHash).orElse(null))) {
            limits.recordFailure(email, credentials.client);
            throw wrong();
        }
        return login.orElseThrow();
    }

    private static RefusedException wrong() {
        return new RefusedException(Refusal.Reason.NOT_SIGNED_IN, "The email address or the password is wrong.");
    }

    Future<String> hash(String password) {
        return hasher.run(() -> Passwords.hash(password));
    }

    /** Counts a wrong join code as a failed sign-in from that address. */
    public <T> Future<T> limited(String client, Supplier<Future<T>> guess) {
        limits.check(null, client);
        return guess.get().onFailure(failure -> limits.recordFailure(null, client));
    }

    public static Session openSession(Handle handle, String account) {
        return openSession(handle, account, SESSION_LIFE);
    }

    public static Session openSession(Handle handle, String account, Duration life) {
        Instant now = Instant.now();
        String token = Stored.randomText(32);
        handle.execute("DELETE FROM session WHERE expires_at < ?", Stored.micros(now));
        handle.execute(
                "INSERT INTO session (token_hash, account_id, expires_at) VALUES (?, ?, ?)",
                Sha256.hex(token),
                account,
                Stored.micros(now.plus(life)));
        return new Session(token, Administration.user(handle, account));
    }

    /** The token is a session's or an API token. */
    public Future<User> authenticate(Token token) {
        String hash = Sha256.hex(token.token);
        return database.read(handle -> handle.select("""
                        SELECT * FROM account WHERE (? OR NOT demo) AND id IN (
                            SELECT account_id FROM session WHERE token_hash = ? AND expires_at > ?
                            UNION ALL SELECT account_id FROM api_token WHERE token_hash = ?)
                        """, demo, hash, Stored.now(), hash)
                .mapTo(User.class)
                .findOne()
                .orElseThrow(() ->
                        new RefusedException(Refusal.Reason.NOT_SIGNED_IN, "This session has ended. Sign in again.")));
    }

    public static Done signOut(Handle handle, Token token) {
        handle.execute("DELETE FROM session WHERE token_hash = ?", Sha256.hex(token.token));
        handle.execute("DELETE FROM api_token WHERE token_hash = ?", Sha256.hex(token.token));
        return Done.YES;
    }

    public static User save(Handle handle, Settings settings) {
        handle.execute("UPDATE account SET number_format = ? WHERE id = ?", settings.numberFormat, settings.user.id());
        return Administration.user(handle, settings.user.id());
    }

    @Override
    public void close() {
        hasher.close();
    }
}
