package org.pinchlab.internal.gateway.request;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Enrolment;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the requests about a course and its people. */
public final class CourseRequests {
    private static final int MAX_ZONE = 60;

    private CourseRequests() {}

    public static Courses.Settings course(JsonFields body) {
        return new Courses.Settings(
                CommonFields.line(body, "title"), CourseClock.of("timeZone", body.text("timeZone", MAX_ZONE)));
    }

    public static List<Enrolment.Person> people(JsonFields body) {
        return body.objects("people", Members.MOST).stream()
                .map(CourseRequests::person)
                .toList();
    }

    private static Enrolment.Person person(JsonFields person) {
        person.expecting("email", "name", "role", "studentNumber", "lmsId", "login", "section");
        Function<String, @Nullable String> optional =
                field -> Optional.ofNullable(person.textOrNull(field, CommonFields.MAX_TITLE))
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
}
