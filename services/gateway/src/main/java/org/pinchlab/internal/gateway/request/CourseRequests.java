package org.pinchlab.internal.gateway.request;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.NewPasswords;
import org.pinchlab.internal.classroom.assignment.AssignmentForm;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.course.Enrolment;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.marks.Overrides;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the requests about accounts, courses and assignments. See docs/course-api.md. */
public final class CourseRequests {
    public static final int MAX_TITLE = 200;
    private static final int MAX_PASSWORD = 1000;
    private static final int MAX_COMMENT = 2000;
    private static final int MAX_TIME = 60;
    private static final int MAX_ATTEMPTS = 1000;
    private static final int MAX_EXERCISES = 100;
    private static final double MAX_POINTS = 10_000;
    private static final double USUAL_POINTS = 10;

    private CourseRequests() {}

    public static Identity identity(JsonFields body) {
        return new Identity(body.text("email", 320), body.text("name", MAX_TITLE));
    }

    public static NewPasswords.Password password(JsonFields body) {
        return new NewPasswords.Password(secret(body, "password"));
    }

    public static String secret(JsonFields body, String field) {
        return body.text(field, MAX_PASSWORD);
    }

    /** Text that must say something, on one line. */
    public static String line(JsonFields body, String field) {
        String text = body.text(field, MAX_TITLE).strip();
        if (text.isEmpty() || text.codePoints().anyMatch(Character::isISOControl)) {
            throw body.error(field, text.isEmpty() ? "is empty" : "must be one line");
        }
        return text;
    }

    public static String comment(JsonFields body, String field) {
        return Objects.requireNonNullElse(body.textOrNull(field, MAX_COMMENT), "")
                .strip();
    }

    /** For a change of marks, which the audit trail must explain. */
    public static String reason(JsonFields body) {
        String comment = comment(body, "comment");
        if (comment.isEmpty()) {
            throw body.error("comment", "is needed. Say why, for the student and the audit trail");
        }
        return comment;
    }

    public static Courses.Settings course(JsonFields body) {
        return new Courses.Settings(line(body, "title"), CourseClock.of("timeZone", body.text("timeZone", MAX_TIME)));
    }

    public static List<Enrolment.Person> people(JsonFields body) {
        return body.objects("people", Members.MOST).stream()
                .map(CourseRequests::person)
                .toList();
    }

    private static Enrolment.Person person(JsonFields person) {
        person.expecting("email", "name", "role", "studentNumber", "lmsId", "login", "section");
        Function<String, @Nullable String> optional = field -> Optional.ofNullable(person.textOrNull(field, MAX_TITLE))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .orElse(null);
        return new Enrolment.Person(
                null,
                person.text("email", 1000),
                person.text("name", 1000),
                person.has("role") ? person.choice("role", Role.class) : null,
                optional.apply("studentNumber"),
                optional.apply("lmsId"),
                optional.apply("login"),
                optional.apply("section"),
                null,
                null,
                null);
    }

    public static Enrolment.Person person(Roster.Entry entry) {
        return new Enrolment.Person(
                entry.row(),
                entry.email(),
                entry.name(),
                entry.role() == null ? null : EnumNames.parse(Role.class, entry.role()),
                entry.studentNumber(),
                entry.lmsId(),
                entry.login(),
                entry.section(),
                null,
                entry.problem(),
                null);
    }

    public static AssignmentForm assignment(JsonFields body) {
        body.expecting(
                "title",
                "exercises",
                "opensAt",
                "dueAt",
                "lateUntil",
                "lateCredit",
                "attemptLimit",
                "counts",
                "hintCost",
                "feedback",
                "solutions",
                "closesPractice",
                "closesLab",
                "sameNumbers",
                "editorHelp");
        List<AssignmentForm.Weight> exercises = body.objects("exercises", MAX_EXERCISES).stream()
                .map(exercise -> new AssignmentForm.Weight(
                        exercise.expecting("id", "points").text("id", MAX_TITLE),
                        exercise.has("points") ? upTo(exercise, "points", MAX_POINTS) : USUAL_POINTS))
                .toList();
        if (exercises.isEmpty()) {
            throw body.error("exercises", "needs at least one");
        }
        return new AssignmentForm(
                line(body, "title"),
                exercises,
                time(body, "opensAt"),
                time(body, "dueAt"),
                time(body, "lateUntil"),
                share(body, "lateCredit"),
                body.has("attemptLimit") ? (int) body.wholeNumber("attemptLimit", 1, MAX_ATTEMPTS) : null,
                choice(body, "counts", Rules.Counts.BEST),
                Objects.requireNonNullElse(share(body, "hintCost"), 0.0),
                choice(body, "feedback", Feedback.FULL),
                choice(body, "solutions", Rules.Solutions.CLOSED),
                choice(body, "closesPractice", Rules.ClosedPractice.NONE),
                body.flag("closesLab"),
                body.flag("sameNumbers"),
                choice(body, "editorHelp", EditorHelp.TEMPERATURES));
    }

    public static Extensions.Grant extension(Lookup.Within student, JsonFields body) {
        body.expecting("dueAt", "extraAttempts", "comment");
        return new Extensions.Grant(
                student,
                time(body, "dueAt"),
                body.has("extraAttempts") ? (int) body.wholeNumber("extraAttempts", 0, MAX_ATTEMPTS) : 0,
                comment(body, "comment"));
    }

    /** A forgotten score must not lift an override, so lifting takes a null. */
    public static Overrides.Request override(Lookup.Within student, String exercise, JsonFields body) {
        return new Overrides.Request(
                student, exercise, body.unchecked("score").isNull() ? null : upTo(body, "score", 1), reason(body));
    }

    public static @Nullable Integer version(JsonFields body, String field, int least) {
        return body.has(field) ? (int) body.wholeNumber(field, least, Integer.MAX_VALUE) : null;
    }

    public static <E extends Enum<E>> E choice(JsonFields body, String field, E otherwise) {
        return body.has(field) ? body.choice(field, otherwise.getDeclaringClass()) : otherwise;
    }

    private static @Nullable String time(JsonFields body, String field) {
        return body.textOrNull(field, MAX_TIME);
    }

    private static @Nullable Double share(JsonFields body, String field) {
        return body.has(field) ? upTo(body, field, 1) : null;
    }

    private static double upTo(JsonFields body, String field, double most) {
        double value = body.number(field);
        if (value < 0 || value > most) {
            throw body.error(field, "must be from 0 to " + Figures.of(most));
        }
        return value;
    }
}
