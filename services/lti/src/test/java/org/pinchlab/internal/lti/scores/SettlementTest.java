package org.pinchlab.internal.lti.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;

class SettlementTest {
    private static final String URL = "https://lms.example.edu";
    private static final Platform PLATFORM =
            new Platform("p", "Moodle", URL, "client", URL, URL, null, URL, List.of(), List.of(), URL);
    private static Handle handle;

    @BeforeAll
    static void open(@TempDir Path data) {
        Storage storage = SqliteFile.in(data);
        Schema.migrate(storage);
        handle = storage.jdbi(Storage.Use.REQUESTS).open();
        // A score needs no course here.
        handle.execute("PRAGMA foreign_keys = OFF");
        Platforms.add(handle, PLATFORM);
    }

    @AfterAll
    static void close() {
        handle.close();
    }

    /** The platform has failed twice in a row before. A status of 0 is no reply. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # tries | status | body | Retry-After | state | the platform's failures | it rests | problem
            0 | 500 | {} | 0 | pending | 3 | true  | As told.
            1 | 500 | {} | 0 | pending | 2 | false | As told.
            9 | 502 | {} | 0 | pending | 2 | false | As told.
            1 | 500 | {} | 5 | pending | 3 | true  | As told.
            1 | 503 | [] | 0 | pending | 3 | true  | As told.
            1 | 429 | {} | 0 | pending | 3 | true  | As told.
            1 | 0   | '' | 0 | pending | 3 | true  | As told.
            0 | 500 | [] | 0 | failed  | 0 | false | its column is locked.
            1 | 500 | [] | 0 | failed  | 0 | false | its column is locked.
            """)
    void aScoreThatKeepsFailingDoesNotRestThePlatform(
            int tries,
            int status,
            String body,
            int retryAfter,
            String state,
            int failures,
            boolean rests,
            String problem) {
        handle.execute("UPDATE lti_platform SET failures = 2, paused_until = 0");
        handle.execute(
                "INSERT OR REPLACE INTO lti_score (link_id, account_id, context_id, assignment_id, tries) VALUES ('l', 's', 'c', 'a', ?)",
                tries);
        Outbox.Row row = new Outbox.Row("l", "s", "a", 0, tries, 0, null, null, null, false, URL, "s", Role.STUDENT);

        Settlement.settle(
                handle,
                PLATFORM,
                List.of(new Settlement.Result(
                        new Outbox.Claim(row, 0, Score.clearing("s", 0), null),
                        new CallFailure("As told.", status, body, true, Duration.ofSeconds(retryAfter)))));

        assertThat(ofScore("state")).isEqualTo(state);
        assertThat(ofScore("problem")).endsWith(problem);
        assertThat(Sql.exists(handle, "SELECT 1 FROM lti_score WHERE due_at > 0"))
                .isEqualTo(state.equals("pending"));
        assertThat(Outbox.failures(handle, PLATFORM)).isEqualTo(failures);
        assertThat(Sql.exists(handle, "SELECT 1 FROM lti_platform WHERE paused_until > 0"))
                .isEqualTo(rests);
    }

    private static String ofScore(String column) {
        return handle.select("SELECT " + column + " FROM lti_score")
                .mapTo(String.class)
                .one();
    }
}
