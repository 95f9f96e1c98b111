package org.pinchlab.internal.classroom.account;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;

/** How an account is opened: by a password, by a launch from a learning platform, or both. */
public record WaysIn(boolean password, List<Subject> platforms) {
    public record Subject(String issuer, String subject) {}

    /** A condition on a row of {@code account}. */
    public static final String VIA_PLATFORM = "EXISTS (SELECT 1 FROM lti_user WHERE lti_user.account_id = account.id)";

    public static WaysIn of(Handle handle, User user) {
        return new WaysIn(
                Sql.exists(handle, "SELECT 1 FROM account WHERE id = ? AND password_hash <> ''", user.id()),
                handle.select("SELECT * FROM lti_user WHERE account_id = ? ORDER BY issuer", user.id())
                        .mapTo(Subject.class)
                        .list());
    }

    /** No platform opens the account any longer, or gets its marks. Its work and its courses stay. */
    public static Done detach(Handle handle, Lookup lookup) {
        String account = Administration.user(handle, lookup.id()).id();
        if (handle.execute("DELETE FROM lti_user WHERE account_id = ?", account) == 0) {
            throw Refusals.conflict("This account belongs to no learning platform.");
        }
        handle.execute("DELETE FROM lti_member WHERE account_id = ?", account);
        signOutEverywhere(handle, account);
        return Done.YES;
    }

    /** For an account that passes to someone on another's word. Whoever chose its password must not keep it. */
    public static void dropPassword(Handle handle, String account) {
        handle.execute("UPDATE account SET password_hash = '' WHERE id = ?", account);
        signOutEverywhere(handle, account);
    }

    private static void signOutEverywhere(Handle handle, String account) {
        handle.execute("DELETE FROM session WHERE account_id = ?", account);
        handle.execute("DELETE FROM api_token WHERE account_id = ?", account);
    }
}
