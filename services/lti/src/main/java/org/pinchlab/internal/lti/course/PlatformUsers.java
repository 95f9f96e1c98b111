package org.pinchlab.internal.lti.course;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.platform.Platform;

/** Which account a platform's user has. Only the issuer and the subject say so. */
public final class PlatformUsers {
    private PlatformUsers() {}

    public static Optional<String> find(Handle handle, Platform platform, Person person) {
        return handle.select(
                        "SELECT account_id FROM lti_user WHERE issuer = ? AND subject = ?",
                        platform.issuer(),
                        person.subject())
                .mapTo(String.class)
                .findOne();
    }

    public static String create(Handle handle, Platform platform, Person person) {
        String email = person.email();
        // Every account needs a sign-in name of its own, though this one has no password.
        String login = email != null && person.namesake(handle).isEmpty() ? email : "lti-" + Stored.randomText(5);
        return attach(handle, platform, person, new Identity(login, person.shownName()).create(handle, Rank.MEMBER));
    }

    /** For an account that is known to be theirs. */
    public static String attach(Handle handle, Platform platform, Person person, String account) {
        if (handle.execute(
                        "INSERT INTO lti_user VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                        platform.issuer(),
                        person.subject(),
                        account)
                == 0) {
            throw Refusals.conflict("That account belongs to another user of " + platform.name() + ".");
        }
        // An invitation that is still about must not open what is now someone's.
        Links.revoke(handle, account);
        return account;
    }

    /** An account with no password has only the platform to keep its name and address right. */
    public static void refresh(Handle handle, String account, Person person) {
        handle.execute(
                "UPDATE account SET name = COALESCE(?, name), email = COALESCE(?, email) WHERE id = ? AND password_hash = ''",
                person.name(),
                person.namesake(handle).isEmpty() ? person.email() : null,
                account);
    }
}
