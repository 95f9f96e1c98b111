package org.pinchlab.internal.analytics.tally;

import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.task.TaskId;
import org.pinchlab.internal.quantities.Json;

/** Reads what is to be counted, and counts it. */
public final class TallyStore {
    /** A task that is behind. */
    public record Due(
            String assignmentId,
            String exerciseId,
            String accountId,
            String claim,
            boolean afresh,
            long arrivals,
            String courseId,
            String timeZone,
            boolean student) {
        TaskId task() {
            return new TaskId(assignmentId, exerciseId, accountId);
        }
    }

    /** {@code tally} is null for someone who is no student. */
    record Count(Due due, @Nullable Tally tally, @Nullable Strays strays) {}

    private record Kept(
            int attempt,
            int mend,
            double best,
            int bestAttempt,
            long lastAt,
            String parts,
            @Nullable String strays) {}

    private static final String SUBMISSIONS =
            "SELECT * FROM submission JOIN grade ON submission_id = id WHERE " + TaskId.IS;

    private TallyStore() {}

    /** New submissions go before a recount, which may be of a whole course. */
    static List<Due> due(Handle handle, int most) {
        return handle.select("""
                SELECT due.*, COALESCE(course_id, '') AS course_id, COALESCE(time_zone, '') AS time_zone, EXISTS (
                    SELECT 1 FROM membership WHERE account_id = due.account_id AND course_id = course.id AND role = 'student'
                ) AS student
                FROM (SELECT * FROM uncounted ORDER BY afresh, since LIMIT ?) AS due
                LEFT JOIN assignment ON assignment.id = assignment_id LEFT JOIN course ON course.id = course_id
                ORDER BY afresh, since
                """, most).mapTo(Due.class).list();
    }

    /** Needs no transaction: whatever changes after {@code due} was read changes its claim or its arrivals too. */
    static Count count(Handle handle, Due due) {
        if (!due.student) {
            return new Count(due, null, null);
        }
        TaskId task = due.task();
        ZoneId zone = ZoneId.of(due.timeZone);
        Kept kept = due.afresh
                ? null
                : handle.createQuery("SELECT * FROM tally WHERE " + TaskId.IS)
                        .bindMethods(task)
                        .mapTo(Kept.class)
                        .findOne()
                        .orElse(null);
        if (kept == null) {
            return new Count(due, fromTheStart(handle, task, new Tally(zone)), null);
        }
        Tally tally = new Tally(
                zone,
                new Tally.Reach(kept.attempt, kept.mend, kept.best, kept.bestAttempt, kept.lastAt),
                Json.read(kept.parts, PartTally.All.class),
                handle.createQuery("SELECT * FROM tallied_mistake WHERE " + TaskId.IS)
                        .bindMethods(task)
                        .mapTo(MadeMistake.class)
                        .list());
        eachNewAttempt(handle, task, tally.reach(), tally::add);
        return new Count(due, tally, kept.strays == null ? null : Json.read(kept.strays, Strays.class));
    }

    /** What only a regrade has made readable has no attempt's number, and takes its place by its time. */
    private static Tally fromTheStart(Handle handle, TaskId task, Tally tally) {
        Deque<StoredSubmission> unnumbered = handle
                .createQuery(SUBMISSIONS + " AND attempt IS NULL AND readable")
                .bindMethods(task)
                .mapTo(StoredSubmission.class)
                .list()
                .stream()
                .sorted(Comparator.comparingLong(StoredSubmission::receivedAt))
                .collect(Collectors.toCollection(ArrayDeque::new));
        eachNewAttempt(handle, task, tally.reach(), submission -> {
            while (!unnumbered.isEmpty() && unnumbered.getFirst().receivedAt() < submission.receivedAt()) {
                tally.add(unnumbered.removeFirst());
            }
            tally.add(submission);
        });
        unnumbered.forEach(tally::add);
        return tally;
    }

    private static void eachNewAttempt(
            Handle handle, TaskId task, Tally.Reach reach, Consumer<StoredSubmission> counter) {
        handle.createQuery(SUBMISSIONS + " AND (attempt, mend) > (:attempt, :mend) ORDER BY attempt, mend")
                .bindMethods(task)
                .bind("attempt", reach.attempt())
                .bind("mend", reach.mend())
                .mapTo(StoredSubmission.class)
                .forEach(counter);
    }
}
