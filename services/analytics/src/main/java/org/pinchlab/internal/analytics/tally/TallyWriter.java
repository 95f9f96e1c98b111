package org.pinchlab.internal.analytics.tally;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.task.TaskId;
import org.pinchlab.internal.quantities.Json;

/** Stores what a round has counted, in a few statements for all its tasks, since submissions wait for the same writer. */
final class TallyWriter {
    private record Claim(String claim, long arrivals) {}

    private static final String TASK = "assignment_id, exercise_id, account_id";
    private static final ManyRows.Query CLAIMS = new ManyRows.Query(
            "asked (" + TASK + ")",
            "SELECT " + TASK + ", claim, arrivals FROM asked JOIN uncounted USING (" + TASK + ")");
    private static final ManyRows.Change RENEW = new ManyRows.Change("INSERT INTO uncounted %s ON CONFLICT (" + TASK
            + ") DO UPDATE SET claim = excluded.claim, afresh = FALSE, since = excluded.since");
    private static final ManyRows.Change SETTLE = deleting("uncounted");
    private static final ManyRows.Change DROP_TALLIES = deleting("tally");
    private static final ManyRows.Change DROP_MISTAKES = deleting("tallied_mistake");
    private static final ManyRows.Change TALLIES = new ManyRows.Change("""
            INSERT INTO tally %s ON CONFLICT (assignment_id, exercise_id, account_id) DO UPDATE SET
                attempt = excluded.attempt, mend = excluded.mend, best = excluded.best, best_attempt = excluded.best_attempt,
                last_at = excluded.last_at, answered = excluded.answered, first_credit = excluded.first_credit,
                parts = excluded.parts, strays = excluded.strays
            """);
    private static final ManyRows.Change MISTAKES = new ManyRows.Change("INSERT INTO tallied_mistake %s");
    private static final ManyRows.Change HOURS = new ManyRows.Change("""
            INSERT INTO tallied_hour %s ON CONFLICT (assignment_id, exercise_id, account_id, hour) DO UPDATE SET
                submissions = tallied_hour.submissions + excluded.submissions, flawless = tallied_hour.flawless + excluded.flawless
            """);

    private final Map<ManyRows.Change, List<Object[]>> rows = new LinkedHashMap<>();

    private TallyWriter() {
        Stream.of(RENEW, SETTLE, DROP_TALLIES, DROP_MISTAKES, TALLIES, MISTAKES, HOURS)
                .forEach(inTurn -> rows.put(inTurn, new ArrayList<>()));
    }

    private static ManyRows.Change deleting(String table) {
        return new ManyRows.Change("DELETE FROM " + table + " WHERE (" + TASK + ") IN (SELECT * FROM (%s) AS tasks)");
    }

    /** False if it left out a task that has been regraded, erased or counted elsewhere in the meantime. */
    static boolean store(Handle handle, List<TallyStore.Count> counts) {
        Map<TaskId, Claim> claims = new HashMap<>();
        CLAIMS.forEach(
                handle,
                counts.stream().map(count -> row(count.due())).toList(),
                row -> claims.put(
                        new TaskId(row.getString(1), row.getString(2), row.getString(3)),
                        new Claim(row.getString(4), row.getLong(5))));
        TallyWriter writer = new TallyWriter();
        boolean all = true;
        for (TallyStore.Count count : counts) {
            Claim now = claims.get(count.due().task());
            if (now != null && now.claim.equals(count.due().claim())) {
                writer.add(count, now.arrivals == count.due().arrivals());
            } else {
                all = false;
            }
        }
        writer.rows.forEach((change, values) -> change.run(handle, values));
        return all;
    }

    private void add(TallyStore.Count count, boolean upToDate) {
        TallyStore.Due due = count.due();
        Tally tally = count.tally();
        if (upToDate) {
            add(SETTLE, due);
        } else {
            add(RENEW, due, Stored.randomText(8), false, 0, Stored.now());
        }
        add(due.afresh() || tally == null ? DROP_TALLIES : DROP_MISTAKES, due);
        if (tally == null) {
            return;
        }
        Tally.Reach reach = tally.reach();
        PartTally.All parts = tally.parts();
        Strays strays = count.strays();
        add(
                TALLIES,
                due,
                due.courseId(),
                reach.attempt(),
                reach.mend(),
                reach.best(),
                reach.bestAttempt(),
                reach.lastAt(),
                parts.byId().size(),
                parts.firstCredit(),
                Json.write(parts),
                strays == null || strays.answers().isEmpty() ? null : Json.write(strays));
        for (MadeMistake made : tally.mistakes()) {
            add(
                    MISTAKES,
                    due,
                    made.mistake(),
                    made.mistakeId(),
                    due.courseId(),
                    made.concept(),
                    made.named(),
                    made.submissions(),
                    made.times(),
                    made.firstAt(),
                    made.putRightAt(),
                    made.openParts(),
                    made.submissionId(),
                    made.partId());
        }
        tally.newHours()
                .forEach((hour, counts) ->
                        add(HOURS, due, hour, due.courseId(), counts.submissions(), counts.flawless()));
    }

    private void add(ManyRows.Change change, TallyStore.Due due, @Nullable Object... rest) {
        requireNonNull(rows.get(change)).add(row(due, rest));
    }

    /** Every table starts with the task. */
    private static Object[] row(TallyStore.Due due, @Nullable Object... rest) {
        return Stream.concat(Stream.of(due.assignmentId(), due.exerciseId(), due.accountId()), Arrays.stream(rest))
                .toArray();
    }
}
