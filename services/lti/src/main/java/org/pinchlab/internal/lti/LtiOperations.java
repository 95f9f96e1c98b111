package org.pinchlab.internal.lti;

import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Operations;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.lti.course.Connection;
import org.pinchlab.internal.lti.course.Deliveries;
import org.pinchlab.internal.lti.course.ResourceLinks;
import org.pinchlab.internal.lti.course.RosterSync;
import org.pinchlab.internal.lti.launch.DeepLinking;
import org.pinchlab.internal.lti.launch.Launch;
import org.pinchlab.internal.lti.launch.Login;
import org.pinchlab.internal.lti.launch.Secret;
import org.pinchlab.internal.lti.launch.Step;
import org.pinchlab.internal.lti.launch.Verifier;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.lti.platform.ToolKeys;
import org.pinchlab.internal.lti.registration.Invitations;
import org.pinchlab.internal.lti.registration.Registration;

/** The bus addresses for learning platforms. The gateway has checked that the user may ask. */
public final class LtiOperations {
    /** What an operation may need. */
    record Parts(
            Database database,
            Accounts accounts,
            ToolKeys keys,
            Verifier verifier,
            Registration registration,
            RosterSync roster) {}

    static final Operations<Parts> ALL = new Operations<>("lti", Parts::database);

    public static final Address<Ping, Platforms.Listing> PLATFORMS =
            ALL.read("platforms", Ping.class, Platforms.Listing.class, (handle, ping) -> Platforms.list(handle));
    public static final Address<Platform, Platform> ADD =
            ALL.write("add", Platform.class, Platform.class, Platforms::add);
    public static final Address<Platform, Platform> CHANGE =
            ALL.write("change", Platform.class, Platform.class, Platforms::change);
    public static final Address<Lookup, Done> REMOVE = ALL.write("remove", Lookup.class, Done.class, Platforms::remove);
    public static final Address<Invitations.Invitation, Invitations.Link> INVITE =
            ALL.write("invite", Invitations.Invitation.class, Invitations.Link.class, Invitations::make);
    public static final Address<Registration.Asked, Platform> REGISTER = ALL.add(
            "register", Registration.Asked.class, Platform.class, (parts, asked) -> parts.registration.register(asked));

    public static final Address<Ping, ToolKeys.KeySet> KEY_SET =
            ALL.add("key-set", Ping.class, ToolKeys.KeySet.class, (parts, ping) -> parts.keys.keySet());
    public static final Address<Ping, ToolKeys.Listing> KEYS =
            ALL.add("keys", Ping.class, ToolKeys.Listing.class, (parts, ping) -> parts.keys.list());
    public static final Address<Ping, ToolKeys.Listing> ROTATE =
            ALL.add("rotate", Ping.class, ToolKeys.Listing.class, (parts, ping) -> parts.keys.rotate());

    public static final Address<Login, Login.Redirect> LOGIN =
            ALL.read("login", Login.class, Login.Redirect.class, Login::redirect);

    /** In two transactions, so that a launch which is refused has still used its nonce. */
    public static final Address<Verifier.Posted, Launch.Arrival> LAUNCH = ALL.add(
            "launch",
            Verifier.Posted.class,
            Launch.Arrival.class,
            (parts, posted) -> parts.verifier
                    .admit(posted)
                    .compose(secret -> parts.database.write(handle -> Launch.arrive(handle, secret))));

    public static final Address<Secret, Step> STEP = ALL.read("step", Secret.class, Step.class, Launch::step);
    public static final Address<Launch.AccountChoice, Accounts.Session> CHOOSE_ACCOUNT = ALL.add(
            "choose-account",
            Launch.AccountChoice.class,
            Accounts.Session.class,
            (parts, choice) -> Launch.chooseAccount(parts.database, parts.accounts, choice));
    public static final Address<Launch.CourseChoice, Step> CHOOSE_COURSE =
            ALL.write("choose-course", Launch.CourseChoice.class, Step.class, Launch::chooseCourse);
    public static final Address<Launch.AssignmentChoice, Step> CHOOSE_ASSIGNMENT =
            ALL.write("choose-assignment", Launch.AssignmentChoice.class, Step.class, Launch::chooseAssignment);
    public static final Address<Launch.AssignmentChoice, DeepLinking.Reply> SELECT = ALL.add(
            "select",
            Launch.AssignmentChoice.class,
            DeepLinking.Reply.class,
            (parts, choice) -> new DeepLinking(parts.database, parts.keys).reply(choice));

    public static final Address<Lookup, Deliveries> DELIVERIES =
            ALL.read("deliveries", Lookup.class, Deliveries.class, Deliveries::of);
    public static final Address<Deliveries.Retry, Done> RETRY =
            ALL.write("retry", Deliveries.Retry.class, Done.class, Deliveries::retry);
    public static final Address<Lookup.Within, Done> DISCONNECT =
            ALL.write("disconnect", Lookup.Within.class, Done.class, Connection::end);
    public static final Address<ResourceLinks.Change, Done> CHANGE_LINK =
            ALL.write("change-link", ResourceLinks.Change.class, Done.class, ResourceLinks::change);
    public static final Address<Lookup.Within, Done> FORGET_LINK =
            ALL.write("forget-link", Lookup.Within.class, Done.class, ResourceLinks::forget);
    public static final Address<RosterSync.Request, RosterSync.Reply> SYNC_ROSTER = ALL.add(
            Address.once("lti.sync-roster", RosterSync.Request.class, RosterSync.Reply.class, RosterSync.TIME_LIMIT),
            (parts, request) -> parts.roster.sync(request));

    private LtiOperations() {}
}
