package org.pinchlab.internal.gateway.request;

import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads who someone is, and their secrets. */
public final class AccountRequests {
    private static final int MAX_EMAIL = 320;
    private static final int MAX_SECRET = 1000;

    private AccountRequests() {}

    public static Accounts.Credentials credentials(JsonFields body, String client) {
        return new Accounts.Credentials(body.text("email", MAX_EMAIL), secret(body, "password"), client);
    }

    public static Identity identity(JsonFields body) {
        return new Identity(body.text("email", MAX_EMAIL), body.text("name", CommonFields.MAX_TITLE));
    }

    public static NewPasswords.Password password(JsonFields body) {
        return new NewPasswords.Password(secret(body, "password"));
    }

    public static String secret(JsonFields body, String field) {
        return body.text(field, MAX_SECRET);
    }
}
