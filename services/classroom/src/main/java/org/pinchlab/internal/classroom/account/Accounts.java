package org.pinchlab.internal.classroom.account;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.db.BoundedWorkers;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.quantities.EnumNames;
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

    private record Login(User user, String passwordHash) {}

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

    public Future<Session> signIn(Credentials credentials) {
        String email = credentials.email.strip().toLowerCase(Locale.ROOT);
        limits.check(email, credentials.client);
        return database.read(handle -> handle.select(
                                "SELECT * FROM account WHERE email = ? AND (? OR NOT demo)", email, demo)
                        .map((row, context) -> new Login(user(row), row.getString("password_hash")))
                        .findOne())
                .compose(login -> hasher.run(() -> verify(login, email, credentials)))
                .compose(this::openSession);
    }

    private User verify(Optional<Login> login, String email, Credentials credentials) {
        // Checked again in turn, or guesses sent all at once would all pass the first check.
        limits.check(email, credentials.client);
        if (!Passwords.matches(
                credentials.password, login.map(Login::passwordHash).orElse(null))) {
            limits.recordFailure(email, credentials.client);
            throw new RefusedException(Refusal.Reason.NOT_SIGNED_IN, "The email address or the password is wrong.");
        }
        return login.orElseThrow().user;
    }

    private Future<Session> openSession(User user) {
        Instant now = Instant.now();
        return database.write(handle -> {
            String token = Stored.randomText(32);
            handle.execute("DELETE FROM session WHERE expires_at < ?", Stored.micros(now));
            handle.execute(
                    "INSERT INTO session (token_hash, account_id, expires_at) VALUES (?, ?, ?)",
                    Sha256.hex(token),
                    user.id(),
                    Stored.micros(now.plus(SESSION_LIFE)));
            return new Session(token, user);
        });
    }

    public Future<User> authenticate(Token token) {
        return database.read(handle -> handle.select("""
                        SELECT account.* FROM session JOIN account ON account.id = session.account_id
                        WHERE token_hash = ? AND expires_at > ? AND (? OR NOT demo)
                        """, Sha256.hex(token.token), Stored.micros(Instant.now()), demo)
                .map((row, context) -> user(row))
                .findOne()
                .orElseThrow(() ->
                        new RefusedException(Refusal.Reason.NOT_SIGNED_IN, "This session has ended. Sign in again.")));
    }

    public Future<Token> signOut(Token token) {
        return database.write(
                        handle -> handle.execute("DELETE FROM session WHERE token_hash = ?", Sha256.hex(token.token)))
                .map(token);
    }

    public Future<User> save(Settings settings) {
        User user = settings.user;
        return database.write(handle -> handle.execute(
                        "UPDATE account SET number_format = ? WHERE id = ?",
                        EnumNames.of(settings.numberFormat),
                        user.id()))
                .map(new User(user.id(), user.email(), user.name(), settings.numberFormat));
    }

    private static User user(ResultSet row) throws SQLException {
        return new User(
                row.getString("id"),
                row.getString("email"),
                row.getString("name"),
                EnumNames.parse(NumberFormat.class, row.getString("number_format")));
    }

    @Override
    public void close() {
        hasher.close();
    }
}
