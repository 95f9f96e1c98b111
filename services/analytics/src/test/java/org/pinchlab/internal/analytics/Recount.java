package org.pinchlab.internal.analytics;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.mistakes.MistakeReport;
import org.pinchlab.internal.analytics.mistakes.Ranking;
import org.pinchlab.internal.classroom.db.Sql;

/** What the dashboard should say, worked out plainly from the stored submissions and apart from the tallies. Each line is one figure. */
final class Recount {
    private record Row(
            String id,
            String accountId,
            String exerciseId,
            String answers,
            String partId,
            String verdict,
            String mistakeId) {
        boolean right() {
            return verdict.equals("correct") || verdict.equals("follow-through");
        }

        boolean samePartAs(Row other) {
            return accountId.equals(other.accountId)
                    && exerciseId.equals(other.exerciseId)
                    && partId.equals(other.partId);
        }

        String mistake() {
            return mistakeId.startsWith("authored:") ? mistakeId + ":" + exerciseId : mistakeId;
        }
    }

    private static final String OF_STUDENTS = """
            submission JOIN assignment ON assignment.id = assignment_id
            JOIN membership ON membership.account_id = submission.account_id AND membership.course_id = assignment.course_id
                AND role = 'student' AND assignment.course_id = ?
            """;

    private Recount() {}

    static Set<String> of(Handle handle, String course) {
        List<Row> rows = handle.select(
                        "SELECT submission.id, submission.account_id, exercise_id, answers, marked_part.part_id, verdict, mistake_id FROM "
                                + OF_STUDENTS
                                + " JOIN marked_part ON marked_part.submission_id = submission.id LEFT JOIN named_mistake USING (submission_id, part_id) ORDER BY received_at",
                        course)
                .mapTo(Row.class)
                .list();
        Set<String> lines = new TreeSet<>();
        lines.add("begun "
                + Sql.number(handle, "SELECT COUNT(DISTINCT submission.account_id) FROM " + OF_STUDENTS, course));
        long flawed = distinct(rows.stream().filter(row -> !row.right()), Row::id);
        lines.add("submissions " + distinct(rows.stream(), Row::id) + ", flawed " + flawed);
        rows.stream()
                .filter(row -> row.mistakeId != null)
                .collect(Collectors.groupingBy(Row::mistake))
                .forEach((mistake, made) -> {
                    Set<String> standing = made.stream()
                            .filter(row -> rows.stream()
                                    .skip(rows.indexOf(row))
                                    .noneMatch(later -> later.samePartAs(row) && later.right()))
                            .map(Row::accountId)
                            .collect(Collectors.toSet());
                    long students = distinct(made.stream(), Row::accountId);
                    lines.add(mistake + ": " + students + " students, " + distinct(made.stream(), Row::id)
                            + " submissions, " + (students - standing.size()) + " put right");
                    made.forEach(row -> lines.add(mistake + " by " + row.accountId
                            + (standing.contains(row.accountId) ? "" : ", put right")));
                });
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.exerciseId + " " + row.partId))
                .forEach((part, answers) -> {
                    Collection<List<Row>> byStudent = answers.stream()
                            .collect(Collectors.groupingBy(Row::accountId))
                            .values();
                    lines.add(part + ": " + byStudent.size() + " answered, "
                            + byStudent.stream()
                                    .filter(own -> own.get(0).right())
                                    .count() + " at once, "
                            + byStudent.stream()
                                    .filter(own -> own.stream().anyMatch(Row::right))
                                    .count() + " in the end");
                });
        return lines;
    }

    /** The same lines, from the analytics verticle. */
    static Set<String> served(Rig rig, Scope course) {
        Set<String> lines = new TreeSet<>();
        Ranking ranking = rig.ask(AnalyticsVerticle.WHOLE_RANKING, course);
        lines.add("begun " + ranking.begun());
        List<Activity.Period> periods =
                rig.ask(AnalyticsVerticle.ACTIVITY, course).periods();
        lines.add("submissions "
                + periods.stream().mapToInt(Activity.Period::submissions).sum() + ", flawed "
                + periods.stream()
                        .mapToInt(period -> period.submissions() - period.flawless())
                        .sum());
        for (Ranking.Entry entry : ranking.mistakes()) {
            lines.add(entry.id() + ": " + entry.students() + " students, " + entry.submissions() + " submissions, "
                    + entry.putRight() + " put right");
            rig.ask(AnalyticsVerticle.MISTAKE, new MistakeReport.Request(course, entry.id()))
                    .students()
                    .forEach(student ->
                            lines.add(entry.id() + " by " + student.id() + (student.putRight() ? ", put right" : "")));
        }
        rig.ask(AnalyticsVerticle.EXERCISES, course)
                .exercises()
                .forEach(exercise -> exercise.report().items().stream()
                        .filter(item -> item.answered() > 0)
                        .forEach(item -> lines.add(exercise.report().exercise() + " " + item.part() + ": "
                                + item.answered() + " answered, " + item.firstTry() + " at once, " + item.succeeded()
                                + " in the end")));
        return lines;
    }

    private static long distinct(Stream<Row> rows, Function<Row, String> field) {
        return rows.map(field).distinct().count();
    }
}
