package org.pinchlab.internal.classroom;

import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.ApiTokens;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.account.WaysIn;
import org.pinchlab.internal.classroom.course.JoinCodes;
import org.pinchlab.internal.classroom.privacy.Erasure;
import org.pinchlab.internal.classroom.privacy.PersonalData;

/** The bus addresses for accounts. The gateway lets only the administrator reach those of {@link Administration}. */
public final class AccountOperations {
    static final Operations<Parts> ALL = new Operations<>("account", Parts::database);

    public static final Address<Accounts.Credentials, Accounts.Session> SIGN_IN = ALL.add(
            "sign-in",
            Accounts.Credentials.class,
            Accounts.Session.class,
            (parts, credentials) -> parts.accounts().signIn(credentials));
    public static final Address<Accounts.Token, User> AUTHENTICATE = ALL.add(
            "authenticate",
            Accounts.Token.class,
            User.class,
            (parts, token) -> parts.accounts().authenticate(token));
    public static final Address<Accounts.Token, Done> SIGN_OUT =
            ALL.write("sign-out", Accounts.Token.class, Done.class, Accounts::signOut);
    public static final Address<Accounts.Settings, User> SAVE_SETTINGS =
            ALL.write("save-settings", Accounts.Settings.class, User.class, Accounts::save);

    public static final Address<Accounts.Token, Links.Opened> OPEN_LINK =
            ALL.read("open-link", Accounts.Token.class, Links.Opened.class, Links::open);
    public static final Address<NewPasswords.LinkUse, Accounts.Session> USE_LINK = ALL.add(
            "use-link",
            NewPasswords.LinkUse.class,
            Accounts.Session.class,
            (parts, use) -> passwords(parts).useLink(use));
    public static final Address<NewPasswords.Registration, Accounts.Session> REGISTER = ALL.add(
            "register",
            NewPasswords.Registration.class,
            Accounts.Session.class,
            (parts, registration) -> passwords(parts).register(registration));
    public static final Address<NewPasswords.Change, Done> CHANGE_PASSWORD = ALL.add(
            "change-password",
            NewPasswords.Change.class,
            Done.class,
            (parts, change) -> passwords(parts).change(change));
    public static final Address<JoinCodes.Request, JoinCodes.Joined> JOIN = ALL.add(
            "join",
            JoinCodes.Request.class,
            JoinCodes.Joined.class,
            (parts, request) -> parts.accounts()
                    .limited(
                            request.client(),
                            () -> parts.database().read(handle -> JoinCodes.course(handle, request.code())))
                    .compose(course -> parts.database()
                            .write(handle ->
                                    JoinCodes.join(handle, request.user().id(), request.code()))));

    public static final Address<User, WaysIn> WAYS_IN = ALL.read("ways-in", User.class, WaysIn.class, WaysIn::of);
    public static final Address<Lookup, Done> DETACH = ALL.write("detach", Lookup.class, Done.class, WaysIn::detach);

    public static final Address<User, ApiTokens.Listing> TOKENS =
            ALL.read("tokens", User.class, ApiTokens.Listing.class, ApiTokens::list);
    public static final Address<ApiTokens.Request, ApiTokens.ApiToken> CREATE_TOKEN =
            ALL.write("create-token", ApiTokens.Request.class, ApiTokens.ApiToken.class, ApiTokens::create);
    public static final Address<Lookup, Done> REVOKE_TOKEN =
            ALL.write("revoke-token", Lookup.class, Done.class, ApiTokens::revoke);

    public static final Address<Administration.Search, Administration.Listing> SEARCH =
            ALL.read("search", Administration.Search.class, Administration.Listing.class, Administration::list);
    public static final Address<Administration.Invitation, Links.Link> INVITE =
            ALL.write("invite", Administration.Invitation.class, Links.Link.class, Administration::invite);
    public static final Address<Administration.Promotion, Done> CHANGE_RANK =
            ALL.write("change-rank", Administration.Promotion.class, Done.class, Administration::changeRank);
    public static final Address<Administration.Correction, Done> CORRECT =
            ALL.write("correct", Administration.Correction.class, Done.class, Administration::correct);
    public static final Address<Lookup, Links.Link> LINK =
            ALL.write("link", Lookup.class, Links.Link.class, Administration::link);
    public static final Address<Lookup, PersonalData> DATA =
            ALL.read("data", Lookup.class, PersonalData.class, PersonalData::ofAccount);
    public static final Address<Lookup, Done> ERASE = ALL.write("erase", Lookup.class, Done.class, Erasure::ofAccount);

    private AccountOperations() {}

    private static NewPasswords passwords(Parts parts) {
        return new NewPasswords(parts.database(), parts.accounts());
    }
}
