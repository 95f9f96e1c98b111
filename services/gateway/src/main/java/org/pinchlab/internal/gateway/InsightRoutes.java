package org.pinchlab.internal.gateway;

import static org.pinchlab.internal.gateway.Api.Who.INSTRUCTOR;
import static org.pinchlab.internal.gateway.Api.Who.MEMBER;
import static org.pinchlab.internal.gateway.Api.Who.STAFF;
import static org.pinchlab.internal.gateway.AssignmentRoutes.ASSIGNMENT;
import static org.pinchlab.internal.gateway.AssignmentRoutes.EXERCISE;

import org.pinchlab.internal.analytics.AnalyticsVerticle;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.analytics.mistakes.MistakeReport;
import org.pinchlab.internal.analytics.mistakes.StudentMistakes;
import org.pinchlab.internal.classroom.AssignmentOperations;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.classroom.library.MistakeNaming;
import org.pinchlab.internal.exercise.file.MistakeWriter;
import org.pinchlab.internal.gateway.request.AnswerRequests;
import org.pinchlab.internal.gateway.request.CommonFields;
import org.pinchlab.internal.quantities.JsonFields;

/** What a class misunderstands. See docs/insights-api.md. */
final class InsightRoutes {
    private static final String INSIGHTS = CourseRoutes.COURSE + "/insights";
    private static final int MAX_TEXT = 1000;

    private InsightRoutes() {}

    static void mount(Api api, LiveUpdates live) {
        api.get(STAFF, ASSIGNMENT + "/mistakes").asks(AnalyticsVerticle.COUNTS, call -> call.lookup("assignment"));
        api.get(STAFF, INSIGHTS + "/mistakes").asks(AnalyticsVerticle.RANKING, InsightRoutes::scope);
        api.get(STAFF, INSIGHTS + "/mistakes/:mistake")
                .large()
                .asks(AnalyticsVerticle.MISTAKE, call -> new MistakeReport.Request(scope(call), call.path("mistake")));
        api.get(STAFF, INSIGHTS + "/students").large().asks(AnalyticsVerticle.ROLL, InsightRoutes::scope);
        api.get(STAFF, INSIGHTS + "/students/:student")
                .asks(
                        AnalyticsVerticle.STUDENT,
                        call -> new StudentMistakes.Request(scope(call), call.path("student")));
        api.get(STAFF, INSIGHTS + "/activity").asks(AnalyticsVerticle.ACTIVITY, InsightRoutes::scope);
        api.get(STAFF, INSIGHTS + EXERCISE)
                .large()
                .asks(
                        AnalyticsVerticle.EXERCISE,
                        call -> new Scope(call.path("course"), call.path("assignment"), call.path("exercise")));
        api.get(STAFF, INSIGHTS + "/export").file(call -> InsightTables.saved(api.bus(), call, scope(call)));
        api.get(STAFF, INSIGHTS + "/events").route().handler(context -> live.follow(new Call(context)));
        api.get(MEMBER, CourseRoutes.COURSE + "/own-mistakes").asks(AnalyticsVerticle.OWN, CourseRoutes::course);

        api.post(INSTRUCTOR, EXERCISE + "/mistakes")
                .sends(
                        AssignmentOperations.NAME_MISTAKE,
                        (call, body) ->
                                new MistakeNaming.Request(call.lookup("assignment", "exercise"), addition(body)));
        api.post(INSTRUCTOR, ASSIGNMENT + "/simulated-students")
                .large()
                .sends(
                        CourseOperations.SIMULATE,
                        (call, body) -> new SimulatedStudents.Request(call.lookup("assignment"), (int)
                                body.expecting("count").wholeNumber("count", 1, SimulatedStudents.MOST_AT_ONCE)));
        api.delete(INSTRUCTOR, CourseRoutes.COURSE + "/simulated-students")
                .asks(CourseOperations.ERASE_SIMULATED, CourseRoutes::course);
    }

    private static Scope scope(Call call) {
        return new Scope(call.path("course"), call.query("assignment"), call.query("exercise"));
    }

    private static MistakeWriter.Addition addition(JsonFields body) {
        body.expecting("part", "formula", "title", "message");
        return new MistakeWriter.Addition(
                AnswerRequests.part(body),
                body.text("formula", MAX_TEXT),
                CommonFields.line(body, "title"),
                body.text("message", MAX_TEXT));
    }
}
