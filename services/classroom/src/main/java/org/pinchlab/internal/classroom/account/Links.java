package org.pinchlab.internal.classroom.account;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.quantities.Words;

/** One-time links, which stand in for a mail server: for the first administrator, an invitation or a new password. */
public final class Links {
    public record Link(String token, String expiresAt) {}

    public enum Purpose {
        SETUP,
        PASSWORD
    }

    public record Opened(
            Purpose purpose,
            @Nullable String email,
            @Nullable String name) {}

    /** The account is null for the administrator's set-up. */
    record Holder(
            @Nullable String accountId,
            @Nullable String email,
            @Nullable String name) {}

    private static final Duration INVITATION = Duration.ofDays(30);
    private static final Duration RESET = Duration.ofDays(2);

    private Links() {}

    /** A new link in place of the last, unless the server has its administrator. */
    public static Optional<Link> forSetup(Handle handle) {
        handle.execute("DELETE FROM link WHERE account_id IS NULL");
        return Sql.exists(handle, "SELECT 1 FROM account WHERE rank = ?", Rank.ADMINISTRATOR)
                ? Optional.empty()
                : Optional.of(issue(handle, null, RESET));
    }

    /** Earlier invitations stay good, since a roster is often imported again after they have been sent out. */
    public static Link forAccount(Handle handle, String account) {
        boolean active = Sql.exists(handle, "SELECT 1 FROM account WHERE id = ? AND password_hash <> ''", account);
        if (active) {
            revoke(handle, account);
        }
        return issue(handle, account, active ? RESET : INVITATION);
    }

    /** For someone at the server's own command line. */
    public static Link forEmail(Handle handle, String email) {
        return forAccount(
                handle,
                new Identity(email, email)
                        .find(handle)
                        .orElseThrow(() -> new InvalidInputException("", "there is no account " + Words.quote(email)))
                        .id());
    }

    /** A link gives whatever its account has, so it must end when the account gains more than its maker could give. */
    public static void revoke(Handle handle, String account) {
        handle.execute("DELETE FROM link WHERE account_id = ?", account);
    }

    public static Opened open(Handle handle, Accounts.Token token) {
        Holder holder = holder(handle, token.token());
        return new Opened(holder.accountId == null ? Purpose.SETUP : Purpose.PASSWORD, holder.email, holder.name);
    }

    static Holder holder(Handle handle, String token) {
        return handle.select(
                        "SELECT account_id, email, name FROM link LEFT JOIN account ON id = account_id WHERE token_hash = ? AND expires_at > ?",
                        Sha256.hex(token),
                        Stored.now())
                .mapTo(Holder.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound(
                        "This link has been used, has expired or was cut short. Sign in, or ask for a new one."));
    }

    private static Link issue(Handle handle, @Nullable String account, Duration life) {
        String token = Stored.randomText(24);
        Instant end = Instant.now().plus(life).truncatedTo(ChronoUnit.SECONDS);
        handle.execute(
                "INSERT INTO link (token_hash, account_id, expires_at) VALUES (?, ?, ?)",
                Sha256.hex(token),
                account,
                Stored.micros(end));
        return new Link(token, end.toString());
    }
}
