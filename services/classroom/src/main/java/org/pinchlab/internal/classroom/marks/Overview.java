package org.pinchlab.internal.classroom.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Stored;

/** A user's courses, with what there is to work on, by when, and their marks. */
public record Overview(List<Course> courses, @Nullable String labClosed) {
    /** {@code practiceClosed} says why some exercises are missing from {@code practice}. */
    public record Course(
            String id,
            String title,
            Role role,
            String timeZone,
            List<Homework> assignments,
            List<Practice> practice,
            @Nullable String practiceClosed) {}

    public record Homework(
            String id,
            String title,
            EditorHelp editorHelp,
            Assignment.Terms terms,
            double points,
            @Nullable Double earned,
            List<Entry> exercises) {}

    /** An exercise, with no score or mark until it has been attempted and feedback is given. */
    public record Entry(
            String id,
            String title,
            double points,
            @Nullable Double bestScore,
            int attempts,
            @Nullable Mark mark) {}

    public record Practice(
            String id, String title, @Nullable Double bestScore) {}

    public static Overview of(Handle handle, User user) {
        return new Overview(
                Courses.of(handle, user.id()).stream()
                        .map(course -> course(handle, user, course))
                        .toList(),
                Closures.lab(handle, user).orElse(null));
    }

    private static Course course(Handle handle, User user, Courses.Course course) {
        List<Practice> practice = new ArrayList<>();
        String closed = null;
        for (Practice exercise : practice(handle, user, course)) {
            List<Assignment> closing = course.role().isStaff()
                    ? List.of()
                    : Closures.ofPractice(handle, course.id(), user.id(), exercise.id);
            if (closing.isEmpty()) {
                practice.add(exercise);
            } else {
                closed = "Some practice is closed" + Closures.until(closing.get(0));
            }
        }
        return new Course(
                course.id(),
                course.title(),
                course.role(),
                course.timeZone(),
                Assignment.ofCourse(handle, course.id(), user.id()).stream()
                        .map(assignment -> homework(handle, user, course.role(), assignment))
                        .toList(),
                practice,
                closed);
    }

    private static Homework homework(Handle handle, User user, Role role, Assignment assignment) {
        long now = Stored.now();
        List<Assignment.Item> items = assignment.items(handle);
        boolean hidden = !role.isStaff() && assignment.rules().at(now) == Rules.State.UPCOMING;
        List<Entry> entries = new ArrayList<>();
        Map<String, Mark> marks = new HashMap<>();
        for (Assignment.Item item : hidden ? List.<Assignment.Item>of() : items) {
            Progress progress = Progress.of(handle, assignment, item.id(), user.id());
            boolean told = role.isStaff() || progress.feedback(now) != Feedback.NONE;
            progress.mark().filter(mark -> told).ifPresent(mark -> marks.put(item.id(), mark));
            entries.add(new Entry(
                    item.id(),
                    item.title(),
                    item.points(),
                    told ? progress.bestScore().orElse(null) : null,
                    progress.used(),
                    marks.get(item.id())));
        }
        return new Homework(
                assignment.id(),
                assignment.title(),
                assignment.set().editorHelp(),
                assignment.terms(now),
                Gradebook.points(items),
                Gradebook.Marks.of(items, marks).earned(),
                entries);
    }

    private static List<Practice> practice(Handle handle, User user, Courses.Course course) {
        return handle.select("""
                        SELECT id, title, (
                            SELECT MAX(score) FROM submission JOIN grade ON submission_id = submission.id
                            WHERE account_id = ? AND exercise_id = exercise.id AND assignment_id IS NULL AND readable
                        ) AS best_score
                        FROM exercise WHERE course_id = ? AND version > 0 AND practice ORDER BY position
                        """, user.id(), course.id()).mapTo(Practice.class).list();
    }
}
