package org.pinchlab.internal.classroom.course;

import io.vertx.core.Future;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.account.Passwords;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;

/** The course that {@code serve --demo} makes. Installing it again keeps every submission. */
public final class DemoCourse {
    public static final String STUDENT = "student@example.org";
    public static final String INSTRUCTOR = "instructor@example.org";
    private static final String COURSE = "demo";

    /** An exercise file and the id that it goes by. */
    public record Source(String id, String yaml) {}

    private DemoCourse() {}

    /** This blocks while it hashes the password. The first exercise is the warm-up. */
    public static Future<?> install(Database database, List<Source> exercises, String password) {
        List<String> titles = exercises.stream()
                .map(source -> ExerciseFile.parse(source.yaml).title())
                .toList();
        String studentHash = Passwords.hash(password);
        String instructorHash = Passwords.hash(password);
        return database.write(handle -> {
            handle.execute(
                    "INSERT INTO course (id, title) VALUES (?, 'Heat integration') ON CONFLICT DO NOTHING", COURSE);
            member(handle, STUDENT, "Demo student", studentHash, Role.STUDENT);
            member(handle, INSTRUCTOR, "Demo instructor", instructorHash, Role.INSTRUCTOR);
            for (int i = 0; i < exercises.size(); i++) {
                exercise(handle, exercises.get(i), titles.get(i), i);
            }
            assignment(handle, "warm-up", "Warm-up", 0L, 0, exercises.subList(0, 1));
            assignment(handle, "problem-set", "Problem set", null, 1, exercises.subList(1, exercises.size()));
            return COURSE;
        });
    }

    private static void member(Handle handle, String email, String name, String passwordHash, Role role) {
        handle.execute("""
                INSERT INTO account (id, email, name, password_hash, number_format, demo) VALUES (?, ?, ?, ?, ?, TRUE)
                ON CONFLICT (email) DO UPDATE SET password_hash = excluded.password_hash WHERE account.demo
                """, Stored.randomText(16), email, name, passwordHash, EnumNames.of(NumberFormat.UNKNOWN));
        handle.execute(
                "INSERT INTO membership (account_id, course_id, role) SELECT id, ?, ? FROM account WHERE email = ? ON CONFLICT DO NOTHING",
                COURSE,
                EnumNames.of(role),
                email);
    }

    private static void exercise(Handle handle, Source source, String title, int position) {
        ExerciseVersion version = ExerciseVersion.of(source.yaml);
        handle.execute(
                "INSERT INTO exercise_version (hash, source) VALUES (?, ?) ON CONFLICT DO NOTHING",
                version.hash(),
                version.source());
        handle.execute("""
                INSERT INTO exercise (id, course_id, title, version_hash, position) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET title = excluded.title, version_hash = excluded.version_hash, position = excluded.position
                """, source.id, COURSE, title, version.hash(), position);
    }

    private static void assignment(
            Handle handle, String id, String title, @Nullable Long variant, int position, List<Source> exercises) {
        handle.execute(
                "INSERT INTO assignment (id, course_id, title, fixed_variant, secret, position) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                id,
                COURSE,
                title,
                variant,
                Stored.randomText(32),
                position);
        exercises.forEach(source -> handle.execute(
                "INSERT INTO assignment_exercise (assignment_id, exercise_id) VALUES (?, ?) ON CONFLICT DO NOTHING",
                id,
                source.id));
    }
}
