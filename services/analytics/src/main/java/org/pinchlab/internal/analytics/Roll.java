package org.pinchlab.internal.analytics;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.quantities.EnumNames;

/** Each student's mistakes by concept, who is stuck and who has not begun. */
public record Roll(List<Student> students, List<Stuck> stuck, List<NotBegun> notBegun) {
    public record Student(String id, String name, boolean begun, Map<Concept, Cell> concepts) {}

    /** A mistake counts once for each exercise in which it was made. */
    public record Cell(int made, int putRight) {}

    /** {@code spent} is whether they have no attempt left. */
    public record Stuck(String student, String assignment, String exercise, int attempts, double best, boolean spent) {}

    public record NotBegun(String assignment, List<String> students) {}

    private static final int FRUITLESS_ATTEMPTS = 3;
    private static final double PASS = 0.5;

    /** The rows are many, and are read without Jdbi's reflection. */
    private static final Map<String, Concept> CONCEPTS =
            Stream.of(Concept.values()).collect(Collectors.toUnmodifiableMap(EnumNames::of, concept -> concept));

    static Roll of(Handle handle, Scope scope) {
        Map<String, String> names = ClassList.of(handle, scope.course());
        Map<String, Map<Concept, Cell>> cells = cells(handle, scope);
        Map<String, Set<String>> begun = begun(handle, scope);
        Set<String> anywhere = begun.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        long now = Stored.now();
        return new Roll(
                names.entrySet().stream()
                        .map(student -> new Student(
                                student.getKey(),
                                student.getValue(),
                                anywhere.contains(student.getKey()),
                                cells.getOrDefault(student.getKey(), Map.of())))
                        .toList(),
                stuck(handle, scope).stream()
                        .filter(stuck -> names.containsKey(stuck.student))
                        .toList(),
                scope.places(handle).stream()
                        .filter(place -> place.opensAt() == null || place.opensAt() <= now)
                        .map(Scope.Place::assignment)
                        .distinct()
                        .map(assignment -> new NotBegun(
                                assignment,
                                names.keySet().stream()
                                        .filter(id -> !begun.getOrDefault(assignment, Set.of())
                                                .contains(id))
                                        .toList()))
                        .filter(missing -> !missing.students.isEmpty())
                        .toList());
    }

    private static Map<String, Map<Concept, Cell>> cells(Handle handle, Scope scope) {
        record Row(Concept concept, String accountId, int made, int putRight) {}
        Map<String, Map<Concept, Cell>> cells = new HashMap<>();
        scope.query(handle, """
                        SELECT concept, account_id, COUNT(*) AS made, COUNT(put_right_at) AS put_right
                        FROM tallied_mistake WHERE %s AND submissions > 0 GROUP BY concept, account_id
                        """)
                .map((row, context) -> new Row(
                        requireNonNull(CONCEPTS.get(row.getString(1))), row.getString(2), row.getInt(3), row.getInt(4)))
                .forEach(row -> cells.computeIfAbsent(row.accountId, id -> new EnumMap<>(Concept.class))
                        .put(row.concept, new Cell(row.made, row.putRight)));
        return cells;
    }

    /** By assignment. */
    private static Map<String, Set<String>> begun(Handle handle, Scope scope) {
        Map<String, Set<String>> begun = new HashMap<>();
        scope.query(handle, "SELECT DISTINCT account_id, assignment_id FROM tally WHERE %s")
                .map((row, context) -> Map.entry(row.getString(2), row.getString(1)))
                .forEach(task -> begun.computeIfAbsent(task.getKey(), id -> new HashSet<>())
                        .add(task.getValue()));
        return begun;
    }

    /** The latest first. Someone whose mark has been overridden has been seen to. */
    private static List<Stuck> stuck(Handle handle, Scope scope) {
        return scope.query(handle, """
                        SELECT account_id AS student, assignment_id AS assignment, exercise_id AS exercise, attempt AS attempts, best, spent FROM (
                            SELECT account_id, assignment_id, exercise_id, attempt, best, best_attempt, last_at, COALESCE(
                                attempt >= (SELECT attempt_limit FROM assignment WHERE id = tally.assignment_id) + COALESCE(
                                    (SELECT extra_attempts FROM extension WHERE assignment_id = tally.assignment_id AND account_id = tally.account_id), 0),
                                FALSE) AS spent
                            FROM tally WHERE %s AND best < 1 AND NOT EXISTS (
                                SELECT 1 FROM mark_override WHERE assignment_id = tally.assignment_id AND exercise_id = tally.exercise_id AND account_id = tally.account_id)
                        ) AS unfinished WHERE attempt - best_attempt >= :fruitless OR (spent AND best < :pass) ORDER BY last_at DESC
                        """)
                .bind("fruitless", FRUITLESS_ATTEMPTS)
                .bind("pass", PASS)
                .map((row, context) -> new Stuck(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getInt(4),
                        row.getDouble(5),
                        row.getBoolean(6)))
                .list();
    }
}
