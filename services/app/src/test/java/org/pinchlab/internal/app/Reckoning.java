package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.Waiting;
import org.pinchlab.internal.quantities.Json;

/** Sets every reply of some {@link Traffic} against the database, and the analytics against both. */
final class Reckoning {
    record Row(
            String id, String account, String assignment, String answer, long receivedAt, int attempt, double score) {}

    private Reckoning() {}

    static void check(Traffic traffic, String jdbcUrl) {
        Jdbi database = Jdbi.create(jdbcUrl);
        Await.until("the waiting submissions", () -> database.withHandle(handle -> Waiting.count(handle, "TRUE")) == 0);
        assertThat(database.<Integer, RuntimeException>withHandle(
                        handle -> Sql.number(handle, "SELECT COUNT(*) FROM waiting")))
                .as("refused after waiting")
                .isZero();
        List<Row> rows = database.withHandle(handle -> handle.select(
                        "SELECT * FROM submission LEFT JOIN grade ON submission_id = id")
                .map((row, context) -> new Row(
                        row.getString("id"),
                        row.getString("account_id"),
                        row.getString("assignment_id"),
                        Json.read(row.getString("answers"), JsonNode.class)
                                .at("/typed/hotUtility")
                                .asText(),
                        row.getLong("received_at"),
                        row.getInt("attempt"),
                        row.getObject("score") == null ? Double.NaN : row.getDouble("score")))
                .list());
        assertThat(rows.stream().map(Row::answer).distinct().count())
                .as("each stored once")
                .isEqualTo(rows.size());
        checkReplies(traffic, rows.stream().collect(Collectors.toMap(Row::answer, row -> row)));
        checkAttempts(traffic, rows);
        Stream.of("warm-up", traffic.limited).forEach(assignment -> checkCounts(traffic, assignment, rows));
    }

    private static void checkReplies(Traffic traffic, Map<String, Row> byAnswer) {
        for (Traffic.Sent sent : traffic.sent) {
            Row row = byAnswer.get(sent.answer());
            if (sent.has(200) || sent.has(202)) {
                JsonNode reply = sent.reply().json();
                assertThat(row).as("acknowledged: %s", reply).isNotNull();
                assertThat(row.id).isEqualTo(reply.get("id").asText());
                assertThat(Stored.instant(row.receivedAt))
                        .hasToString(reply.get("receivedAt").asText());
                assertThat(sent.isRight() ? row.score > 0 : row.score == 0)
                        .as("the mark of %s", row)
                        .isTrue();
                assertThat(reply.path("score").asDouble(row.score)).isEqualTo(row.score);
            } else if (sent.reply() != null) {
                sent.reply().assertProblem(403, "attempt");
                assertThat(sent.assignment()).isEqualTo(traffic.limited);
                assertThat(row).as("refused").isNull();
            }
        }
    }

    private static void checkAttempts(Traffic traffic, List<Row> rows) {
        Map<List<String>, List<Integer>> attempts = rows.stream()
                .sorted(Comparator.comparingInt(Row::attempt))
                .collect(Collectors.groupingBy(
                        row -> List.of(row.assignment, row.account),
                        Collectors.mapping(Row::attempt, Collectors.toList())));
        attempts.forEach((task, numbers) -> {
            assertThat(numbers)
                    .isEqualTo(IntStream.rangeClosed(1, numbers.size()).boxed().toList());
            if (task.get(0).equals(traffic.limited)) {
                assertThat(numbers).hasSizeLessThanOrEqualTo(Traffic.LIMIT);
            }
        });
        assertThat(traffic.sent).as("races for the last attempt").anyMatch(sent -> sent.has(403));
    }

    /** The recount is from the answers as they were typed, and not from any table of mistakes. */
    private static void checkCounts(Traffic traffic, String assignment, List<Row> rows) {
        List<Row> wrong = rows.stream()
                .filter(row -> row.assignment.equals(assignment) && row.answer.startsWith("3500"))
                .toList();
        String path = "/assignments/" + assignment + "/mistakes";
        Await.until("the counts", () -> traffic.staff().get(path).status() == 200);
        assertThat(traffic.staff().get(path).ok().get("mistakes"))
                .extracting(count -> tuple(
                        count.get("id").asText(),
                        count.get("students").asLong(),
                        count.get("submissions").asInt()))
                .containsExactly(tuple(
                        Traffic.MISTAKE,
                        wrong.stream().map(Row::account).distinct().count(),
                        wrong.size()));
    }
}
