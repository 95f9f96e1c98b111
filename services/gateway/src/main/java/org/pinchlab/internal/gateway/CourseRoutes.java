package org.pinchlab.internal.gateway;

import static org.pinchlab.internal.gateway.Api.Who.INSTRUCTOR;
import static org.pinchlab.internal.gateway.Api.Who.STAFF;
import static org.pinchlab.internal.gateway.Api.Who.TEACHER;

import java.util.List;
import java.util.Objects;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Enrolment;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.files.roster.RosterFile;
import org.pinchlab.internal.gateway.request.AccountRequests;
import org.pinchlab.internal.gateway.request.CourseRequests;

/** A course and its people. */
final class CourseRoutes {
    static final String COURSE = "/courses/:course";
    private static final String MEMBER = COURSE + "/members/:member";

    private CourseRoutes() {}

    static void mount(Api api) {
        api.post(TEACHER, "/courses")
                .sends(
                        CourseOperations.CREATE,
                        (call, body) -> new Courses.Creation(call.user(), CourseRequests.course(body)));
        api.get(STAFF, COURSE).asks(CourseOperations.GET, CourseRoutes::course);
        api.put(INSTRUCTOR, COURSE)
                .sends(
                        CourseOperations.CHANGE,
                        (call, body) ->
                                new Courses.Change(call.user(), call.path("course"), CourseRequests.course(body)));
        api.post(INSTRUCTOR, COURSE + "/join-code").asks(CourseOperations.RENEW_CODE, CourseRoutes::course);
        api.delete(INSTRUCTOR, COURSE + "/join-code").asks(CourseOperations.WITHDRAW_CODE, CourseRoutes::course);
        api.get(STAFF, COURSE + "/audit")
                .asks(
                        CourseOperations.AUDIT,
                        call -> new Audit.Request(
                                call.path("course"),
                                Call.wholeNumber(
                                        "before", Objects.requireNonNullElse(call.query("before"), "999999999"))));

        api.get(STAFF, COURSE + "/members").large().asks(CourseOperations.MEMBERS, CourseRoutes::course);
        api.post(INSTRUCTOR, COURSE + "/roster")
                .json(
                        Enrolment.Reply.class,
                        call -> call.upload(bytes -> roster(call, bytes))
                                .compose(request -> api.bus().request(CourseOperations.PREVIEW_ROSTER, request)));
        api.post(INSTRUCTOR, COURSE + "/members")
                .large()
                .sends(
                        CourseOperations.ENROL,
                        (call, body) -> new Enrolment.Request(
                                call.user(), call.path("course"), CourseRequests.people(body), List.of()));
        api.put(INSTRUCTOR, MEMBER)
                .sends(
                        CourseOperations.CHANGE_ROLE,
                        (call, body) -> new Members.RoleChange(member(call), body.choice("role", Role.class)));
        api.put(INSTRUCTOR, MEMBER + "/identity")
                .sends(
                        CourseOperations.CORRECT,
                        (call, body) -> new Members.Correction(member(call), AccountRequests.identity(body)));
        api.delete(INSTRUCTOR, MEMBER).asks(CourseOperations.REMOVE, CourseRoutes::member);
        api.post(INSTRUCTOR, MEMBER + "/link").asks(CourseOperations.LINK, CourseRoutes::member);
        api.get(INSTRUCTOR, MEMBER + "/data")
                .file(call -> AccountRoutes.saved(call, api.bus().request(CourseOperations.DATA, member(call))));
        api.delete(INSTRUCTOR, MEMBER + "/data").asks(CourseOperations.ERASE, CourseRoutes::member);
    }

    static Lookup course(Call call) {
        return call.lookup("course");
    }

    private static Lookup.Within member(Call call) {
        return call.lookup("course", "member");
    }

    private static Enrolment.Request roster(Call call, byte[] file) {
        Roster roster = RosterFile.read(file, call.query("sheet"));
        return new Enrolment.Request(
                call.user(),
                call.path("course"),
                roster.people().stream().map(CourseRequests::person).toList(),
                roster.notes());
    }
}
