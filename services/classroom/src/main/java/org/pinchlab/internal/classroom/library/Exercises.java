package org.pinchlab.internal.classroom.library;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignments;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.Words;

/** A course's exercises and their drafts. */
public final class Exercises {
    /** {@code version} is 0 until one is published. */
    public record Summary(String id, String name, String title, int version, boolean unpublished, boolean practice) {}

    public record Listing(List<Summary> exercises) {}

    public record Publication(
            int number,
            @Nullable String publishedAt,
            @Nullable String author,
            String note) {}

    public record Use(String id, String title, int version) {}

    /** {@code serial} rises whenever {@code source}, the draft, changes. */
    public record Details(
            String id,
            String name,
            String title,
            int version,
            boolean unpublished,
            boolean practice,
            String source,
            int serial,
            List<Publication> versions,
            List<Use> assignments) {}

    /** {@code title} is the draft's, if it has one that can be read. */
    public record Creation(
            Lookup course,
            @Nullable String name,
            String source,
            @Nullable String title) {}

    public record Draft(
            Lookup.Within exercise, String source, @Nullable String title, int serial) {}

    public record Settings(Lookup.Within exercise, boolean practice) {}

    /** With no draft, the latest version is what there is to edit. */
    record Row(
            String id,
            String name,
            String title,
            int version,
            String versionHash,
            @Nullable String draft,
            int serial,
            boolean practice) {}

    private static final int MOST = 1000;

    private Exercises() {}

    public static Listing list(Handle handle, Lookup course) {
        return new Listing(handle.select(
                        "SELECT id, name, title, version, draft IS NOT NULL AS unpublished, practice FROM exercise WHERE course_id = ? ORDER BY position",
                        course.id())
                .mapTo(Summary.class)
                .list());
    }

    static Row row(Handle handle, Lookup.Within exercise) {
        return handle.select(
                        "SELECT * FROM exercise WHERE course_id = ? AND ? IN (id, name) ORDER BY id <> ?",
                        exercise.parent(),
                        exercise.id(),
                        exercise.id())
                .mapTo(Row.class)
                .findFirst()
                .orElseThrow(() -> Refusals.notFound("The course has no exercise " + Words.quote(exercise.id()) + "."));
    }

    public static Details get(Handle handle, Lookup.Within exercise) {
        record Stamp(
                int number,
                @Nullable Long publishedAt,
                @Nullable String name,
                String note) {}
        Row row = row(handle, exercise);
        CourseClock clock = Courses.clock(handle, exercise.parent());
        return new Details(
                row.id,
                row.name,
                row.title,
                row.version,
                row.draft != null,
                row.practice,
                row.draft == null ? Versions.byHash(handle, row.versionHash).source() : row.draft,
                row.serial,
                handle.select(
                                "SELECT * FROM publication LEFT JOIN account ON id = author_id WHERE exercise_id = ? ORDER BY number DESC",
                                row.id)
                        .mapTo(Stamp.class)
                        .map(stamp ->
                                new Publication(stamp.number, clock.iso(stamp.publishedAt), stamp.name, stamp.note))
                        .list(),
                handle.select(
                                "SELECT id, title, version FROM assignment_exercise JOIN assignment ON id = assignment_id WHERE exercise_id = ? ORDER BY assignment.position",
                                row.id)
                        .mapTo(Use.class)
                        .list());
    }

    public static Details create(Handle handle, Creation creation) {
        String course = creation.course.id();
        List<String> taken = list(handle, creation.course).exercises.stream()
                .map(exercise -> exercise.name.toLowerCase(Locale.ROOT))
                .toList();
        if (taken.size() >= MOST) {
            throw Refusals.conflict("A course can have at most " + MOST + " exercises.");
        }
        ExerciseNames names = new ExerciseNames(taken);
        String title = Objects.requireNonNullElse(creation.title, "Untitled");
        String name = creation.name == null ? names.free(title) : names.checked(creation.name);
        // Ids are shared by all courses, and show in a student's address bar.
        String id = Stored.randomText(6);
        // It may be next week's test, which publishing alone must not show to the class.
        insert(handle, id, course, name, title, false);
        Lookup.Within exercise = new Lookup.Within(creation.course.user(), course, id);
        return save(handle, new Draft(exercise, creation.source, title, 0));
    }

    /** With no version and no draft. */
    public static void insert(Handle handle, String id, String course, String name, String title, boolean practice) {
        ExerciseVersion none = ExerciseVersion.of("");
        Versions.keep(handle, none);
        handle.execute("""
                INSERT INTO exercise (id, course_id, name, title, version_hash, practice, position)
                SELECT ?, ?, ?, ?, ?, ?, COALESCE(MAX(position), -1) + 1 FROM exercise WHERE course_id = ?
                """, id, course, name, title, none.hash(), practice, course);
    }

    public static Details save(Handle handle, Draft draft) {
        Row row = row(handle, draft.exercise);
        String published = Versions.byHash(handle, row.versionHash).source();
        // The same text again is no conflict: the reply to a save may have been lost.
        if (!draft.source.equals(row.draft == null ? published : row.draft)) {
            if (draft.serial != row.serial) {
                throw Refusals.conflict("The draft has been changed elsewhere since you opened it.");
            }
            handle.execute(
                    "UPDATE exercise SET draft = ?, serial = serial + 1, title = ? WHERE id = ?",
                    draft.source.equals(published) ? null : draft.source,
                    row.version == 0 && draft.title != null ? draft.title : row.title,
                    row.id);
            UploadedFigures.adopt(handle, draft.exercise, draft.source);
        }
        return get(handle, draft.exercise);
    }

    public static Details change(Handle handle, Settings settings) {
        handle.execute(
                "UPDATE exercise SET practice = ? WHERE id = ?", settings.practice, row(handle, settings.exercise).id);
        return get(handle, settings.exercise);
    }

    public static Done delete(Handle handle, Lookup.Within exercise) {
        Details details = get(handle, exercise);
        if (!details.assignments.isEmpty()) {
            throw Refusals.conflict("This exercise is in " + Words.title(details.assignments.get(0).title) + ".");
        }
        if (Sql.exists(handle, Assignments.BY_STUDENTS + " AND exercise_id = ?", details.id)) {
            throw Refusals.conflict("Students have answered this exercise. Close it to practice instead.");
        }
        SubmissionStore.delete(handle, "exercise_id = ?", details.id);
        handle.execute("DELETE FROM hint_use WHERE exercise_id = ?", details.id);
        handle.execute("DELETE FROM publication WHERE exercise_id = ?", details.id);
        handle.execute("DELETE FROM exercise WHERE id = ?", details.id);
        Audit.by(exercise.user(), exercise.parent())
                .note(handle, "Deleted the exercise " + Words.title(details.title) + ".");
        return Done.YES;
    }
}
