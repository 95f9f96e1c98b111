package org.pinchlab.internal.classroom.marks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.submission.Waiting;

/** Every student's marks in a course, worked out afresh from the submissions and the rules. {@code waiting} submissions are not marked yet. */
public record Gradebook(String course, List<Column> assignments, List<Student> students, int waiting) {
    public record Column(String id, String title, double points, List<Assignment.Item> exercises) {}

    /** {@code earned} is in points, and null until some exercise has a mark. */
    public record Marks(@Nullable Double earned, Map<String, Mark> exercises) {
        public static Marks of(List<Assignment.Item> items, Map<String, Mark> marks) {
            double earned = items.stream()
                    .filter(item -> marks.containsKey(item.id()))
                    .mapToDouble(item ->
                            item.points() * requireNonNull(marks.get(item.id())).score())
                    .sum();
            return new Marks(marks.isEmpty() ? null : Mark.denoised(earned), marks);
        }
    }

    /** A {@link Member}'s fields, and their marks by assignment. */
    public record Student(
            String id,
            String email,
            String name,
            Role role,
            @Nullable String studentNumber,
            @Nullable String lmsId,
            @Nullable String login,
            @Nullable String section,
            boolean active,
            boolean selfRegistered,
            Map<String, Marks> marks,
            double total) {}

    public static Gradebook of(Handle handle, Lookup course) {
        int waiting = Waiting.count(
                handle,
                "role = 'student' AND assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)",
                course.id());
        List<Member> students = Members.students(handle, course.id());
        List<Column> columns = new ArrayList<>();
        Map<String, Map<String, Marks>> byStudent = new HashMap<>();
        for (Assignment assignment : Assignment.ofCourse(handle, course.id(), "")) {
            List<Assignment.Item> items = assignment.items(handle);
            columns.add(new Column(assignment.id(), assignment.title(), points(items), items));
            marks(handle, assignment, items, students)
                    .forEach((student, marks) -> byStudent
                            .computeIfAbsent(student, first -> new LinkedHashMap<>())
                            .put(assignment.id(), Marks.of(items, marks)));
        }
        return new Gradebook(
                Courses.get(handle, course).title(),
                columns,
                students.stream()
                        .map(member -> student(member, byStudent.getOrDefault(member.id(), Map.of())))
                        .toList(),
                waiting);
    }

    public static double points(List<Assignment.Item> items) {
        return Mark.denoised(items.stream().mapToDouble(Assignment.Item::points).sum());
    }

    /** By student, then by exercise. */
    private static Map<String, Map<String, Mark>> marks(
            Handle handle, Assignment assignment, List<Assignment.Item> items, List<Member> students) {
        Function<String, Rules> rules = Extensions.rulesByStudent(handle, assignment);
        Map<String, Map<String, Mark>> marks = new HashMap<>();
        for (Assignment.Item item : items) {
            Map<String, List<Attempt>> attempts = handle.select(Attempt.OF_EXERCISE, assignment.id(), item.id())
                    .mapTo(Attempt.class)
                    .collect(Collectors.groupingBy(Attempt::accountId));
            Map<String, Overrides.Decision> overrides = handle.select(Overrides.OF_EXERCISE, assignment.id(), item.id())
                    .mapTo(Overrides.Decision.class)
                    .collectToMap(Overrides.Decision::accountId, override -> override);
            for (Member student : students) {
                Map<String, Mark> own = marks.computeIfAbsent(student.id(), first -> new LinkedHashMap<>());
                Mark.of(
                                rules.apply(student.id()),
                                attempts.getOrDefault(student.id(), List.of()),
                                overrides.get(student.id()))
                        .ifPresent(mark -> own.put(item.id(), mark));
            }
        }
        return marks;
    }

    private static Student student(Member member, Map<String, Marks> marks) {
        double total = marks.values().stream()
                .mapToDouble(each -> Objects.requireNonNullElse(each.earned, 0.0))
                .sum();
        return new Student(
                member.id(),
                member.email(),
                member.name(),
                member.role(),
                member.studentNumber(),
                member.lmsId(),
                member.login(),
                member.section(),
                member.active(),
                member.selfRegistered(),
                marks,
                Mark.denoised(total));
    }
}
