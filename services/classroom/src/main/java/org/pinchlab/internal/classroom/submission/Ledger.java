package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.TaskId;

/** What the writer must know to take a group of submissions. It is read in one query, and kept up as they are taken. */
final class Ledger {
    /** One task's attempts so far, and the version that it is to be marked by. */
    static final class Entry {
        Admission.Turn last = new Admission.Turn(null, 0);
        /** The last attempt, if part of it could not be read. */
        @Nullable
        StoredSubmission partlyUnreadable;

        int waiting;
        boolean hinted;

        @Nullable
        String versionHash;
        /** Null if there is no handout. */
        @Nullable
        Boolean varyingOnly;

        int used() {
            return Objects.requireNonNullElse(last.attempt(), 0);
        }

        boolean isMendable() {
            return partlyUnreadable != null && !partlyUnreadable.mendable().isEmpty();
        }

        void add(StoredSubmission stored) {
            if (stored.attempt() != null) {
                last = new Admission.Turn(stored.attempt(), stored.mend());
                partlyUnreadable = stored.unreadable().isEmpty() ? null : stored;
            }
        }
    }

    record Question(Task task, @Nullable String key) {}

    /** In practice a task can be at any variant. */
    private record Place(TaskId task, long variant) {}

    private record Key(String account, String key) {}

    private static final String OF_TASK =
            "assignment_id = asked.assignment AND exercise_id = asked.exercise AND account_id = asked.account";
    /** As a range in order, since for an equality PostgreSQL may choose the index of all a student's submissions. */
    private static final String KEYED = """
            (SELECT idempotency_key = asked.given_key FROM %s WHERE account_id = asked.account AND idempotency_key >= asked.given_key
             ORDER BY idempotency_key LIMIT 1)""";

    private static final ManyRows.Query STATE =
            new ManyRows.Query("asked (account, assignment, exercise, variant, given_key)", """
            SELECT latest.id, latest.attempt, latest.mend, latest.unreadable,
                   (SELECT COUNT(*) FROM waiting WHERE %1$s AND refusal IS NULL) AS waiting,
                   EXISTS (SELECT 1 FROM hint_use WHERE account_id = asked.account AND assignment = asked.assignment
                           AND exercise_id = asked.exercise AND variant = asked.variant) AS hinted,
                   (SELECT version_hash FROM assignment_exercise assigned
                    JOIN publication ON publication.exercise_id = assigned.exercise_id AND number = assigned.version
                    WHERE assignment_id = asked.assignment AND assigned.exercise_id = asked.exercise) AS version_hash,
                   (SELECT varying_only FROM handout WHERE %1$s) AS varying_only,
                   %2$s OR %3$s AS key_used,
                   asked.account, asked.assignment, asked.exercise, asked.variant, asked.given_key
            FROM asked LEFT JOIN submission latest ON latest.id = (
                SELECT id FROM submission WHERE %1$s AND attempt IS NOT NULL ORDER BY attempt DESC, mend DESC LIMIT 1)
            """.formatted(
                            OF_TASK, KEYED.formatted("submission"), KEYED.formatted("waiting")));

    private final Map<Place, Entry> entries = new HashMap<>();
    private final Set<Key> usedKeys = new HashSet<>();

    Ledger(Handle handle, List<Question> questions) {
        List<Object[]> asked = questions.stream()
                .map(question -> new Object[] {
                    question.task.accountId(),
                    question.task.scope(),
                    question.task.exercise(),
                    question.task.variant().number(),
                    Objects.requireNonNullElse(question.key, "")
                })
                .toList();
        STATE.forEach(handle, asked, row -> {
            String account = row.getString("account");
            TaskId task = new TaskId(row.getString("assignment"), row.getString("exercise"), account);
            entries.put(new Place(task, row.getLong("variant")), entry(handle, row));
            if (row.getBoolean("key_used")) {
                usedKeys.add(new Key(account, row.getString("given_key")));
            }
        });
    }

    private static Entry entry(Handle handle, ResultSet row) throws SQLException {
        Entry entry = new Entry();
        String latest = row.getString("id");
        if (latest != null) {
            entry.last = new Admission.Turn(row.getInt("attempt"), row.getInt("mend"));
            if (!row.getString("unreadable").isEmpty()) {
                entry.partlyUnreadable =
                        SubmissionStore.where(handle, "id = ?", latest).get(0);
            }
        }
        entry.waiting = row.getInt("waiting");
        entry.hinted = row.getBoolean("hinted");
        entry.versionHash = row.getString("version_hash");
        entry.varyingOnly = row.getObject("varying_only") == null ? null : row.getBoolean("varying_only");
        return entry;
    }

    Entry of(Task task) {
        return requireNonNull(entries.get(new Place(task.id(), task.variant().number())));
    }

    /** Whether the key may have been used before. From now on it may. */
    boolean mayRepeat(Task task, @Nullable String key) {
        return key != null && !usedKeys.add(new Key(task.accountId(), key));
    }
}
