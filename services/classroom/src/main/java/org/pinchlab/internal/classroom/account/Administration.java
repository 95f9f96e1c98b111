package org.pinchlab.internal.classroom.account;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;

/** What the administrator does with accounts. */
public final class Administration {
    public record Search(String text) {}

    /** {@code active} is whether it has a password, and {@code courses} how many it is in. */
    public record Account(
            String id, String email, String name, Rank rank, boolean active, boolean viaPlatform, int courses) {}

    public record Listing(List<Account> accounts, int total) {}

    public record Invitation(Identity identity, Rank rank) {}

    public record Promotion(String account, Rank rank) {}

    public record Correction(String account, Identity identity) {}

    private static final int LISTED = 200;

    private Administration() {}

    public static Listing list(Handle handle, Search search) {
        String wanted = Identity.normal(search.text);
        // SQLite folds the case of ASCII letters only.
        List<Account> found = handle.select("""
                        SELECT id, email, name, rank, password_hash <> '' AS active, %s AS via_platform,
                            (SELECT COUNT(*) FROM membership WHERE account_id = id) AS courses
                        FROM account ORDER BY rank = 'member', name, email
                        """.formatted(WaysIn.VIA_PLATFORM))
                .mapTo(Account.class)
                .filter(account -> account.email.contains(wanted)
                        || Identity.normal(account.name).contains(wanted))
                .list();
        return new Listing(found.stream().limit(LISTED).toList(), found.size());
    }

    public static Links.Link invite(Handle handle, Invitation invitation) {
        return Links.forAccount(handle, invitation.identity.create(handle, invitation.rank));
    }

    public static Links.Link link(Handle handle, Lookup account) {
        return Links.forAccount(handle, user(handle, account.id()).id());
    }

    public static Done correct(Handle handle, Correction correction) {
        correction.identity.replace(handle, user(handle, correction.account));
        return Done.YES;
    }

    public static Done changeRank(Handle handle, Promotion promotion) {
        if (user(handle, promotion.account).rank() == Rank.MEMBER && promotion.rank != Rank.MEMBER) {
            Links.revoke(handle, promotion.account);
        }
        if (promotion.rank != Rank.ADMINISTRATOR) {
            requireAnotherAdministrator(handle, promotion.account);
        }
        handle.execute("UPDATE account SET rank = ? WHERE id = ?", promotion.rank, promotion.account);
        return Done.YES;
    }

    public static void requireAnotherAdministrator(Handle handle, String account) {
        if (!Sql.exists(
                handle,
                "SELECT 1 FROM account WHERE rank = ? AND password_hash <> '' AND id <> ?",
                Rank.ADMINISTRATOR,
                account)) {
            throw Refusals.conflict("This is the only administrator. Make another first.");
        }
    }

    public static User user(Handle handle, String account) {
        return handle.select("SELECT * FROM account WHERE id = ?", account)
                .mapTo(User.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound("There is no such account."));
    }
}
