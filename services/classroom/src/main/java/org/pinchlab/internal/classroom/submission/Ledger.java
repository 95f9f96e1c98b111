package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.classroom.task.Task;

/** What the writer must know to take a group of submissions. It is read in one query, and kept up as they are taken. */
final class Ledger {
    /** One task's attempts so far. */
    static final class Account {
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

        /** False if a regrade has changed the version or the givens since the task was read. */
        boolean isCurrent(Task task) {
            Handout handout = task.handout();
            return task.assignment() == null
                    || (task.variant().version().hash().equals(versionHash)
                            && (handout == null
                                    || Boolean.valueOf(handout.varyingOnly()).equals(varyingOnly)));
        }

        void add(StoredSubmission stored) {
            if (stored.attempt() != null) {
                last = new Admission.Turn(stored.attempt(), stored.mend());
                partlyUnreadable = stored.unreadable().isEmpty() ? null : stored;
            }
        }
    }

    record Question(Task task, @Nullable String key) {}

    private record TaskId(String account, String assignment, String exercise, long variant) {
        TaskId(Task task) {
            this(task.accountId(), task.scope(), task.exercise(), task.variant().number());
        }
    }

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
                   (SELECT COUNT(*) FROM waiting WHERE %1$s AND refusal IS NULL),
                   EXISTS (SELECT 1 FROM hint_use WHERE account_id = asked.account AND assignment = asked.assignment
                           AND exercise_id = asked.exercise AND variant = asked.variant),
                   (SELECT version_hash FROM assignment_exercise assigned
                    JOIN publication ON publication.exercise_id = assigned.exercise_id AND number = assigned.version
                    WHERE assignment_id = asked.assignment AND assigned.exercise_id = asked.exercise),
                   (SELECT varying_only FROM handout WHERE %1$s),
                   %2$s OR %3$s,
                   asked.account, asked.assignment, asked.exercise, asked.variant, asked.given_key
            FROM asked LEFT JOIN submission latest ON latest.id = (
                SELECT id FROM submission WHERE %1$s AND attempt IS NOT NULL ORDER BY attempt DESC, mend DESC LIMIT 1)
            """.formatted(
                            OF_TASK, KEYED.formatted("submission"), KEYED.formatted("waiting")));

    private final Map<TaskId, Account> accounts = new HashMap<>();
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
            Account account = new Account();
            String latest = row.getString(1);
            if (latest != null) {
                account.last = new Admission.Turn(row.getInt(2), row.getInt(3));
                if (!row.getString(4).isEmpty()) {
                    account.partlyUnreadable =
                            SubmissionStore.where(handle, "id = ?", latest).get(0);
                }
            }
            account.waiting = row.getInt(5);
            account.hinted = row.getBoolean(6);
            account.versionHash = row.getString(7);
            account.varyingOnly = row.getObject(8) == null ? null : row.getBoolean(8);
            accounts.put(new TaskId(row.getString(10), row.getString(11), row.getString(12), row.getLong(13)), account);
            if (row.getBoolean(9)) {
                usedKeys.add(new Key(row.getString(10), row.getString(14)));
            }
        });
    }

    Account of(Task task) {
        return requireNonNull(accounts.get(new TaskId(task)));
    }

    /** Whether the key may have been used before. From now on it may. */
    boolean mayRepeat(Task task, @Nullable String key) {
        return key != null && !usedKeys.add(new Key(task.accountId(), key));
    }
}
