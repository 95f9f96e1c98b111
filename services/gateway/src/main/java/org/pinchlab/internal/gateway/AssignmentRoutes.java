package org.pinchlab.internal.gateway;

import static java.util.Objects.requireNonNull;
import static org.pinchlab.internal.gateway.Api.Who.INSTRUCTOR;
import static org.pinchlab.internal.gateway.Api.Who.STAFF;
import static org.pinchlab.internal.gateway.CourseRoutes.COURSE;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.AssignmentOperations;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.Assignments;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.marks.Gradebook;
import org.pinchlab.internal.classroom.regrade.Regrades;
import org.pinchlab.internal.files.export.MarkTable;
import org.pinchlab.internal.gateway.request.AssignmentRequests;
import org.pinchlab.internal.gateway.request.CommonFields;

/** What the staff do with assignments and their marks. */
final class AssignmentRoutes {
    static final String ASSIGNMENT = "/assignments/:assignment";
    static final String EXERCISE = ASSIGNMENT + "/exercises/:exercise";

    private AssignmentRoutes() {}

    static void mount(Api api) {
        api.post(INSTRUCTOR, COURSE + "/assignments")
                .sends(
                        AssignmentOperations.CREATE,
                        (call, body) -> new Assignments.Request(
                                call.user(), call.path("course"), AssignmentRequests.assignment(body)));
        api.get(STAFF, ASSIGNMENT).asks(AssignmentOperations.GET, AssignmentRoutes::assignment);
        api.put(INSTRUCTOR, ASSIGNMENT)
                .sends(
                        AssignmentOperations.CHANGE,
                        (call, body) -> new Assignments.Request(
                                call.user(), call.path("assignment"), AssignmentRequests.assignment(body)));
        api.put(INSTRUCTOR, ASSIGNMENT + "/settings")
                .sends(
                        AssignmentOperations.CHANGE_HELP,
                        (call, body) -> new Assignments.HelpChange(
                                call.path("assignment"),
                                new Assignments.Settings(
                                        body.expecting("editorHelp").choice("editorHelp", EditorHelp.class))));
        api.delete(INSTRUCTOR, ASSIGNMENT).asks(AssignmentOperations.DELETE, AssignmentRoutes::assignment);
        api.put(STAFF, ASSIGNMENT + "/extensions/:student")
                .sends(AssignmentOperations.EXTEND, (call, body) -> AssignmentRequests.extension(student(call), body));
        api.delete(STAFF, ASSIGNMENT + "/extensions/:student")
                .asks(AssignmentOperations.WITHDRAW_EXTENSION, AssignmentRoutes::student);

        api.get(STAFF, COURSE + "/gradebook").large().asks(AssignmentOperations.GRADEBOOK, CourseRoutes::course);
        api.get(STAFF, COURSE + "/gradebook/export").file(call -> {
            MarkTable.Shape shape = call.query("format", MarkTable.Shape.CSV);
            return api.bus()
                    .request(AssignmentOperations.GRADEBOOK, CourseRoutes.course(call))
                    .compose(book -> call.offLoop(() -> table(book).save(shape)));
        });
        api.get(STAFF, ASSIGNMENT + "/students/:student")
                .large()
                .asks(AssignmentOperations.RECORD, AssignmentRoutes::student);
        api.put(STAFF, EXERCISE + "/overrides/:student")
                .sends(
                        AssignmentOperations.OVERRIDE,
                        (call, body) -> AssignmentRequests.override(student(call), call.path("exercise"), body));

        api.post(INSTRUCTOR, EXERCISE + "/regrades")
                .sends(
                        AssignmentOperations.START_REGRADE,
                        (call, body) -> new Regrades.Start(
                                exercise(call),
                                CommonFields.version(body.expecting("version", "givens"), "version", 1),
                                CommonFields.choice(body, "givens", Regrades.Givens.AS_SEEN)));
        api.get(STAFF, EXERCISE + "/regrades").asks(AssignmentOperations.REGRADES, AssignmentRoutes::exercise);
        api.get(STAFF, "/regrades/:regrade").large().asks(AssignmentOperations.REGRADE, call -> call.lookup("regrade"));
        api.post(INSTRUCTOR, "/regrades/:regrade/apply")
                .sends(
                        AssignmentOperations.APPLY_REGRADE,
                        (call, body) -> new Regrades.Apply(call.lookup("regrade"), AssignmentRequests.reason(body)));
    }

    private static Lookup assignment(Call call) {
        return call.lookup("assignment");
    }

    private static Lookup.Within student(Call call) {
        return call.lookup("assignment", "student");
    }

    private static Lookup.Within exercise(Call call) {
        return call.lookup("assignment", "exercise");
    }

    private static MarkTable table(Gradebook book) {
        return new MarkTable(
                book.course(),
                book.assignments().stream()
                        .map(column -> new MarkTable.Column(column.title(), column.points()))
                        .toList(),
                book.students().stream()
                        .map(student -> new MarkTable.Student(
                                student.name(),
                                student.email(),
                                student.studentNumber(),
                                student.lmsId(),
                                student.login(),
                                student.section(),
                                book.assignments().stream()
                                        .<@Nullable Double>map(column -> requireNonNull(
                                                        student.marks().get(column.id()))
                                                .earned())
                                        .toList()))
                        .toList());
    }
}
