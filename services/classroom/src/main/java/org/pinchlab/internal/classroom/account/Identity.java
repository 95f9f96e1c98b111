package org.pinchlab.internal.classroom.account;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;

/** Who an account is for. {@code email} is what they sign in with, which for some rosters is a login and no address. */
public record Identity(String email, String name) {
    private static final Pattern SIGN_IN_NAME = Pattern.compile("[^\\p{C}\\p{Z}@,;<>]+(@[^\\p{C}\\p{Z}@,;<>]+)?");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    public Identity {
        email = normal(email);
        name = name.strip();
        if (email.length() > 320 || !SIGN_IN_NAME.matcher(email).matches()) {
            throw new InvalidInputException("email", Words.quote(email) + " is not an email address or a login");
        }
        if (name.isEmpty() || name.length() > 200 || CONTROL.matcher(name).find()) {
            throw new InvalidInputException("name", "must be one line of 1 to 200 characters");
        }
    }

    static String normal(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    public Optional<User> find(Handle handle) {
        return handle.select("SELECT * FROM account WHERE email = ?", email)
                .mapTo(User.class)
                .findOne();
    }

    /** Corrects an account. A link that went to a wrong address must not open it. */
    public void replace(Handle handle, User user) {
        if (!user.email().equals(email)) {
            requireFree(handle);
            Links.revoke(handle, user.id());
        }
        handle.execute("UPDATE account SET email = ?, name = ? WHERE id = ?", email, name, user.id());
    }

    private void requireFree(Handle handle) {
        if (find(handle).isPresent()) {
            throw new InvalidInputException("email", Words.quote(email) + " has an account already");
        }
    }

    /** Makes the account, with no password yet, and gives its id. */
    public String create(Handle handle, Rank rank) {
        requireFree(handle);
        String id = Stored.randomText(16);
        handle.execute(
                "INSERT INTO account (id, email, name, password_hash, number_format, demo, rank) VALUES (?, ?, ?, '', ?, FALSE, ?)",
                id,
                email,
                name,
                NumberFormat.UNKNOWN,
                rank);
        return id;
    }
}
