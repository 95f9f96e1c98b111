package org.pinchlab.internal.classroom.library;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignments;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.grading.service.ExerciseVersion;

/** An exercise's published versions, which never change. */
public final class Versions {
    public record Text(int number, String source) {}

    public record Request(Lookup.Within exercise, int number) {}

    /** A hash stands for one text, in any database. The weight is in characters. */
    private static final Cache<String, ExerciseVersion> TEXTS = Caffeine.newBuilder()
            .maximumWeight(4_000_000)
            .weigher((String hash, ExerciseVersion version) -> version.source().length())
            .build();

    private Versions() {}

    public static ExerciseVersion byHash(Handle handle, String hash) {
        return TEXTS.get(
                hash,
                unknown -> new ExerciseVersion(
                        hash,
                        handle.select("SELECT source FROM exercise_version WHERE hash = ?", hash)
                                .mapTo(String.class)
                                .one()));
    }

    public static ExerciseVersion byNumber(Handle handle, String exercise, int number) {
        return handle.select(
                        "SELECT hash, source FROM publication JOIN exercise_version ON hash = version_hash WHERE exercise_id = ? AND number = ?",
                        exercise,
                        number)
                .mapTo(ExerciseVersion.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound("The exercise has no version " + number + "."));
    }

    /** Whether two versions, by their hashes, differ in more than the mistakes that have been named since the first. */
    public static boolean differ(Handle handle, String exercise, String first, String second) {
        return !first.equals(second) && !Sql.exists(handle, """
                SELECT 1 FROM publication one JOIN publication other USING (exercise_id)
                WHERE exercise_id = ? AND one.version_hash = ? AND other.version_hash = ? AND one.number < other.number AND NOT EXISTS (
                    SELECT 1 FROM publication WHERE exercise_id = one.exercise_id AND number > one.number AND number <= other.number AND NOT labels_only)
                """, exercise, first, second);
    }

    public static Text text(Handle handle, Request request) {
        return new Text(
                request.number,
                byNumber(handle, Exercises.row(handle, request.exercise).id(), request.number)
                        .source());
    }

    static void keep(Handle handle, ExerciseVersion version) {
        handle.execute(
                "INSERT INTO exercise_version (hash, source) VALUES (?, ?) ON CONFLICT DO NOTHING",
                version.hash(),
                version.source());
    }

    /** Practice takes the new version at once, and so does an assignment in which no student has seen the exercise. */
    public static void add(
            Handle handle,
            String exercise,
            ExerciseVersion version,
            String title,
            @Nullable String author,
            String note) {
        keep(handle, version);
        handle.execute(
                "UPDATE exercise SET version = version + 1, version_hash = ?, title = ? WHERE id = ?",
                version.hash(),
                title,
                exercise);
        int number = Sql.number(handle, "SELECT version FROM exercise WHERE id = ?", exercise);
        handle.execute(
                "INSERT INTO publication (exercise_id, number, version_hash, author_id, note, published_at) VALUES (?, ?, ?, ?, ?, ?)",
                exercise,
                number,
                version.hash(),
                author,
                note,
                Stored.now());
        handle.execute("""
                UPDATE assignment_exercise AS assigned SET version = ? WHERE exercise_id = ?
                AND NOT EXISTS (SELECT 1 FROM handout WHERE assignment_id = assigned.assignment_id AND exercise_id = assigned.exercise_id)
                AND NOT EXISTS (SELECT 1 FROM waiting WHERE assignment_id = assigned.assignment_id AND exercise_id = assigned.exercise_id)
                AND NOT EXISTS (%s AND assignment_id = assigned.assignment_id AND exercise_id = assigned.exercise_id)
                """.formatted(Assignments.BY_STUDENTS), number, exercise);
    }
}
