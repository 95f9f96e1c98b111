package org.pinchlab.internal.classroom.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Passwords;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Exercises;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.exercise.file.ExerciseTitle;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.NumberFormat;

/** The course that {@code serve --demo} makes. Installing it again keeps every submission, and whatever its instructor changed. */
public final class DemoCourse {
    public static final String STUDENT = "student@example.org";
    public static final String INSTRUCTOR = "instructor@example.org";
    private static final String COURSE = "demo";
    private static final String WARM_UP = "warm-up";
    private static final String PROBLEM_SET = "problem-set";

    /** An exercise file and the id that it goes by. */
    public record Source(String id, String yaml) {}

    /** Where the simulated class works, as the instructor looks it up, and the exercises' texts by id. */
    public record Setting(Lookup course, Lookup assignment, Map<String, String> sources) {}

    private DemoCourse() {}

    /** What takes time to work out and needs no database. The first exercise is the warm-up. */
    public record Makings(List<Source> exercises, List<String> titles, String passwordHash) {
        /** It is no secret that the two accounts share a password, so one slow hash will do. */
        public static Makings of(List<Source> exercises, String password) {
            return new Makings(
                    exercises,
                    exercises.stream()
                            .map(source -> ExerciseTitle.of(source.yaml).orElseThrow())
                            .toList(),
                    Passwords.hash(password));
        }
    }

    public static Done install(Handle handle, Makings makings) {
        List<Source> exercises = makings.exercises;
        handle.execute(
                "INSERT INTO course (id, title, awaits_simulation) VALUES (?, 'Heat integration', TRUE) ON CONFLICT DO NOTHING",
                COURSE);
        member(handle, STUDENT, "Demo student", makings.passwordHash, Role.STUDENT);
        member(handle, INSTRUCTOR, "Demo instructor", makings.passwordHash, Role.INSTRUCTOR);
        List<Source> added = new ArrayList<>();
        for (int i = 0; i < exercises.size(); i++) {
            if (exercise(handle, exercises.get(i), makings.titles.get(i))) {
                added.add(exercises.get(i));
            }
        }
        assignment(handle, WARM_UP, "Warm-up", 0L, 0, exercises.subList(0, 1), added);
        assignment(handle, PROBLEM_SET, "Problem set", null, 1, exercises.subList(1, exercises.size()), added);
        return Done.YES;
    }

    /** Empty once the class has done its work, and for a demo that was made by a release without one. */
    public static Optional<Setting> awaitingSimulation(Handle handle) {
        if (!Sql.exists(handle, "SELECT 1 FROM course WHERE id = ? AND awaits_simulation", COURSE)) {
            return Optional.empty();
        }
        Map<String, String> sources = Assignment.get(handle, PROBLEM_SET).items(handle).stream()
                .collect(Collectors.toMap(
                        Assignment.Item::id,
                        item -> Versions.byNumber(handle, item.id(), item.version())
                                .source()));
        return new Identity(INSTRUCTOR, INSTRUCTOR)
                .find(handle)
                .map(user -> new Setting(new Lookup(user, COURSE), new Lookup(user, PROBLEM_SET), sources));
    }

    public static Done endSimulation(Handle handle) {
        handle.execute("UPDATE course SET awaits_simulation = FALSE WHERE id = ?", COURSE);
        return Done.YES;
    }

    private static void member(Handle handle, String email, String name, String passwordHash, Role role) {
        handle.execute(
                """
                INSERT INTO account (id, email, name, password_hash, number_format, demo, rank) VALUES (?, ?, ?, ?, ?, TRUE, ?)
                ON CONFLICT (email) DO UPDATE SET password_hash = excluded.password_hash WHERE account.demo
                """,
                Stored.randomText(16),
                email,
                name,
                passwordHash,
                NumberFormat.UNKNOWN,
                role.isStaff() ? Rank.TEACHER : Rank.MEMBER);
        String account = new Identity(email, name).find(handle).orElseThrow().id();
        if (Members.find(handle, COURSE, account).isEmpty()) {
            Members.add(handle, COURSE, account, role);
        }
    }

    /** Whether it is new to the course. */
    private static boolean exercise(Handle handle, Source source, String title) {
        boolean added = !Sql.exists(
                handle,
                "SELECT 1 FROM exercise WHERE id = ? OR (course_id = ? AND name = ?)",
                source.id,
                COURSE,
                source.id);
        if (added) {
            Exercises.insert(handle, source.id, COURSE, source.id, title, true);
        }
        ExerciseVersion version = ExerciseVersion.of(source.yaml);
        if (Sql.exists(handle, """
                SELECT 1 FROM exercise WHERE id = ? AND version_hash <> ?
                AND NOT EXISTS (SELECT 1 FROM publication WHERE exercise_id = id AND author_id IS NOT NULL)
                """, source.id, version.hash())) {
            Versions.add(handle, source.id, version, title, null, "Included with Pinchlab.");
            handle.execute("""
                    UPDATE assignment_exercise SET version = (SELECT version FROM exercise WHERE id = exercise_id)
                    WHERE exercise_id = ? AND assignment_id IN (?, ?)
                    """, source.id, WARM_UP, PROBLEM_SET);
        }
        return added;
    }

    private static void assignment(
            Handle handle,
            String id,
            String title,
            @Nullable Long variant,
            int position,
            List<Source> exercises,
            List<Source> added) {
        boolean made = handle.execute(
                        "INSERT INTO assignment (id, course_id, title, fixed_variant, secret, position) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        id,
                        COURSE,
                        title,
                        variant,
                        Stored.randomText(32),
                        position)
                > 0;
        exercises.stream()
                .filter(source -> made || added.contains(source))
                .forEach(source -> handle.execute(
                        "INSERT INTO assignment_exercise (assignment_id, exercise_id, position, version) SELECT ?, id, position, version FROM exercise WHERE id = ?",
                        id,
                        source.id));
    }
}
