package org.pinchlab.internal.analytics.items;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.analytics.tally.PartTally;
import org.pinchlab.internal.analytics.tally.Strays;
import org.pinchlab.internal.quantities.Json;

/**
 * One student's work on the exercise in question.
 *
 * @param hinted the parts for which they took a hint
 * @param answered with {@code firstCredit}, the count and the sum of their first tries in the whole course
 * @param elsewhere the mean of those in other exercises, if there are any
 */
public record Sitter(
        String id,
        double best,
        PartTally.All work,
        @Nullable Strays strays,
        Set<String> hinted,
        int answered,
        double firstCredit,
        @Nullable Double elsewhere) {
    Sitter(
            String id,
            double best,
            PartTally.All work,
            @Nullable Strays strays,
            Set<String> hinted,
            int answered,
            double firstCredit) {
        this(
                id,
                best,
                work,
                strays,
                hinted,
                answered,
                firstCredit,
                answered <= work.byId().size()
                        ? null
                        : (firstCredit - work.firstCredit())
                                / (answered - work.byId().size()));
    }

    /** Everyone who has begun it. */
    static List<Sitter> all(Handle handle, Scope scope) {
        record Total(int answered, double firstCredit) {}
        Map<String, Total> totals = handle.select(
                        "SELECT account_id, SUM(answered), SUM(first_credit) FROM tally WHERE course_id = ? GROUP BY account_id",
                        scope.course())
                .map((row, context) -> Map.entry(row.getString(1), new Total(row.getInt(2), row.getDouble(3))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
        Map<String, Set<String>> hinted = new HashMap<>();
        handle.select("""
                        SELECT account_id, part_id FROM hint_use
                        WHERE account_id IN (SELECT account_id FROM membership WHERE course_id = ?) AND assignment = ? AND exercise_id = ?
                        """, scope.course(), scope.assignment(), scope.exercise())
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(hint -> hinted.computeIfAbsent(hint.getKey(), id -> new HashSet<>())
                        .add(hint.getValue()));
        return handle.select(
                        "SELECT account_id, best, parts, strays FROM tally WHERE assignment_id = ? AND exercise_id = ? ORDER BY account_id",
                        scope.assignment(),
                        scope.exercise())
                .map((row, context) -> {
                    String id = row.getString(1);
                    String strays = row.getString(4);
                    Total total = totals.getOrDefault(id, new Total(0, 0));
                    return new Sitter(
                            id,
                            row.getDouble(2),
                            Json.read(row.getString(3), PartTally.All.class),
                            strays == null ? null : Json.read(strays, Strays.class),
                            hinted.getOrDefault(id, Set.of()),
                            total.answered,
                            total.firstCredit);
                })
                .list();
    }
}
