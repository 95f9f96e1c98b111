package org.pinchlab.internal.benchmarks;

import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.submission.Uncounted;

/** Makes a simulated class's database large by copying its rows, while no server runs. Every tally is left to be counted again. */
final class Copies {
    private static final long HOUR = 3_600_000_000L;

    private Copies() {}

    /** Each simulated student becomes so many. Their work is spread over a term, five days to an exercise. */
    static void ofStudents(Handle handle, int times) {
        numbers(handle, times - 1);
        handle.execute("""
                INSERT INTO account (id, email, name, password_hash, number_format, demo, rank, simulated)
                SELECT printf('%04d', n) || substr(id, 5), n || email, name || '.' || n, '', number_format, demo, rank, TRUE FROM account, number WHERE simulated
                """);
        handle.execute(
                "INSERT OR IGNORE INTO membership (account_id, course_id, role) SELECT id, 'demo', 'student' FROM account WHERE simulated");
        handle.execute("""
                INSERT INTO hint_use SELECT printf('%04d', n) || substr(account_id, 5), assignment, exercise_id, variant, part_id, hints FROM hint_use, number
                """);
        handle.execute("""
                CREATE TEMP TABLE copy AS SELECT id AS source, printf('%04d', n) || id AS id, printf('%04d', n) || substr(account_id, 5) AS account_id,
                    attempt, received_at FROM submission, number
                """);
        insert(handle);
        handle.execute("""
                UPDATE submission SET received_at = received_at - ? * (
                    120 * (22 - (SELECT position FROM exercise WHERE id = exercise_id))
                    - (unicode(substr(account_id, 4)) * 31 + unicode(substr(account_id, 9)) * 7 + unicode(substr(account_id, 10))) % 120)
                """, HOUR);
    }

    /** Each student sends all their answers again, three hours later, and again, until there are so many submissions. */
    static void ofAttempts(Handle handle, int total) {
        int now = count(handle);
        numbers(handle, total / now);
        handle.execute("""
                CREATE TEMP TABLE copy AS SELECT id AS source, printf('%04dx', n) || id AS id, account_id,
                    attempt + n * MAX(attempt) OVER (PARTITION BY exercise_id, account_id) AS attempt, received_at + n * 3 * ? AS received_at
                FROM submission, number ORDER BY n, received_at LIMIT ?
                """, HOUR, total - now);
        insert(handle);
    }

    static int count(Handle handle) {
        return Sql.number(handle, "SELECT COUNT(*) FROM submission");
    }

    private static void numbers(Handle handle, int last) {
        handle.execute("PRAGMA synchronous = OFF");
        handle.execute("PRAGMA cache_size = -500000");
        handle.execute("CREATE TEMP TABLE number (n INTEGER)");
        IntStream.rangeClosed(1, last).forEach(n -> handle.execute("INSERT INTO number VALUES (?)", n));
    }

    private static void insert(Handle handle) {
        handle.execute("""
                INSERT INTO submission (id, account_id, assignment_id, exercise_id, version_hash, variant, numbers, answers, received_at, attempt, hints)
                SELECT copy.id, copy.account_id, assignment_id, exercise_id, version_hash, variant, numbers, answers, copy.received_at, copy.attempt, hints
                FROM copy CROSS JOIN submission ON submission.id = source
                """);
        Map.of(
                        "grade",
                        "score, feedback, marked_by, marked_on, readable, hinted",
                        "marked_part",
                        "part_id, verdict",
                        "named_mistake",
                        "part_id, mistake_id")
                .forEach((table, columns) -> handle.execute(
                        "INSERT INTO %s SELECT id, %s FROM copy CROSS JOIN %1$s ON submission_id = source"
                                .formatted(table, columns)));
        Uncounted.course(handle, "demo");
    }
}
