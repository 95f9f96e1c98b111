package org.pinchlab.internal.gateway;

import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.gateway.request.AccountRequests;
import org.pinchlab.internal.gateway.request.CommonFields;
import org.pinchlab.internal.gateway.request.CourseRequests;
import org.pinchlab.internal.gateway.request.LtiRequests;
import org.pinchlab.internal.lti.LtiOperations;
import org.pinchlab.internal.lti.course.Deliveries;
import org.pinchlab.internal.lti.course.ResourceLinks;
import org.pinchlab.internal.lti.course.RosterSync;
import org.pinchlab.internal.lti.launch.Launch;
import org.pinchlab.internal.lti.launch.Launches;
import org.pinchlab.internal.lti.launch.Secret;
import org.pinchlab.internal.quantities.JsonFields;

/** The API for learning platforms: their registration, a launch's choices, and a course's marks and roster. See docs/lti-api.md. */
final class LtiRoutes {
    static final String LAUNCH = LaunchRoutes.PAGE + ":state";

    private static final String PLATFORM = "/lti/platforms/:platform";
    private static final String COURSE = CourseRoutes.COURSE + "/lti";

    private LtiRoutes() {}

    static void mount(Api api) {
        api.get(Api.Who.ADMINISTRATOR, "/lti/platforms").asks(LtiOperations.PLATFORMS, call -> new Ping());
        api.post(Api.Who.ADMINISTRATOR, "/lti/platforms")
                .sends(LtiOperations.ADD, (call, body) -> LtiRequests.platform(Stored.randomText(8), body));
        api.put(Api.Who.ADMINISTRATOR, PLATFORM)
                .sends(LtiOperations.CHANGE, (call, body) -> LtiRequests.platform(call.path("platform"), body));
        api.delete(Api.Who.ADMINISTRATOR, PLATFORM).asks(LtiOperations.REMOVE, call -> call.lookup("platform"));
        api.post(Api.Who.ADMINISTRATOR, "/lti/invitations")
                .sends(LtiOperations.INVITE, (call, body) -> LtiRequests.invitation(body));
        api.get(Api.Who.ADMINISTRATOR, "/lti/keys").asks(LtiOperations.KEYS, call -> new Ping());
        api.post(Api.Who.ADMINISTRATOR, "/lti/keys/rotations").asks(LtiOperations.ROTATE, call -> new Ping());

        api.post(Api.Who.SIGNED_IN, LAUNCH + "/course")
                .sends(
                        LtiOperations.CHOOSE_COURSE,
                        (call, body) -> body.has("course")
                                ? new Launch.CourseChoice(
                                        secret(call), call.user(), CommonFields.line(body, "course"), null)
                                : new Launch.CourseChoice(
                                        secret(call), call.user(), null, CourseRequests.course(body)));
        api.post(Api.Who.SIGNED_IN, LAUNCH + "/assignment")
                .sends(LtiOperations.CHOOSE_ASSIGNMENT, LtiRoutes::assignment);
        api.post(Api.Who.SIGNED_IN, LAUNCH + "/selection").sends(LtiOperations.SELECT, LtiRoutes::assignment);

        api.get(Api.Who.STAFF, COURSE).large().asks(LtiOperations.DELIVERIES, CourseRoutes::course);
        api.post(Api.Who.STAFF, COURSE + "/retries")
                .sends(
                        LtiOperations.RETRY,
                        (call, body) -> new Deliveries.Retry(
                                call.user(),
                                call.path("course"),
                                body.expecting("all").flag("all")));
        api.put(Api.Who.INSTRUCTOR, COURSE + "/links/:link")
                .sends(
                        LtiOperations.CHANGE_LINK,
                        (call, body) -> new ResourceLinks.Change(
                                call.lookup("course", "link"), CommonFields.line(body, "assignment")));
        api.delete(Api.Who.INSTRUCTOR, COURSE + "/links/:link")
                .asks(LtiOperations.FORGET_LINK, call -> call.lookup("course", "link"));
        api.delete(Api.Who.INSTRUCTOR, COURSE + "/connections/:connection")
                .asks(LtiOperations.DISCONNECT, call -> call.lookup("course", "connection"));
        api.post(Api.Who.INSTRUCTOR, COURSE + "/connections/:connection/roster")
                .large()
                .sends(
                        LtiOperations.SYNC_ROSTER,
                        (call, body) ->
                                new RosterSync.Request(call.lookup("course", "connection"), LtiRequests.matches(body)));
    }

    /** The address alone must not be enough, or a launch could be passed to someone else for them to put their password to. */
    static Secret secret(Call call) {
        return LaunchCookie.secret(call, call.path("state")).orElseThrow(Launches::ended);
    }

    static Launch.AccountChoice account(Call call, JsonFields body) {
        return new Launch.AccountChoice(
                secret(call),
                body.has("email") || body.has("password") ? AccountRequests.credentials(body, call.client()) : null);
    }

    private static Launch.AssignmentChoice assignment(Call call, JsonFields body) {
        return new Launch.AssignmentChoice(
                secret(call),
                call.user(),
                body.expecting("assignment", "wholeCourse").textOrNull("assignment", CommonFields.MAX_TITLE),
                body.flag("wholeCourse"));
    }
}
