package org.pinchlab.internal.classroom.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.submission.Backlog;
import org.pinchlab.internal.testbed.Postgres;

/** What only PostgreSQL can have: a second writer, and connections that end. */
class SharedDatabaseTest {
    private final Vertx vertx = Vertx.vertx();
    private final Storage storage = new PostgresDatabase(Postgres.shared().newDatabase(), null);
    private final Database database = Database.open(vertx, storage);
    private final Jdbi outside = Jdbi.create(storage.source());

    @AfterEach
    void close() {
        database.close();
        vertx.close().await();
    }

    /** Two of these at once would choose the same id. */
    private static int addNext(Handle handle) {
        int count = Sql.number(handle, "SELECT COUNT(*) FROM course");
        handle.execute("INSERT INTO course (id, title) VALUES (?, '')", "c" + count);
        return count;
    }

    @Test
    void theWritersOfTwoNodesTakeTurns() {
        try (Database other = new Database(vertx, storage)) {
            AtomicInteger runs = new AtomicInteger();
            List<Future<Integer>> writes = IntStream.range(0, 200)
                    .mapToObj(i -> (i % 2 == 0 ? database : other).write(handle -> {
                        runs.incrementAndGet();
                        return addNext(handle);
                    }))
                    .toList();
            assertThat(writes.stream().map(write -> write.await())).doesNotHaveDuplicates();
            assertThat(runs).hasValue(200);
        }
    }

    @Test
    void aWriterThatHasFallenSilentIsUndoneAndCannotCommit() {
        Handle frozen = outside.open();
        storage.beginWriting(frozen);
        addNext(frozen);

        assertThat(database.write(SharedDatabaseTest::addNext).await()).isZero();
        assertThatThrownBy(frozen::commit).isInstanceOf(JdbiException.class);
    }

    @Test
    void connectionsThatDiedWhileIdleCostNoRequest() {
        database.write(SharedDatabaseTest::addNext).await();
        IntStream.range(0, 3).forEach(each -> database.read(Backlog::of).await());
        outside.useHandle(
                handle -> handle.execute(
                        "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"));

        assertThat(database.read(Backlog::of).await()).isEqualTo(new Backlog(0, 0));
        assertThat(database.write(SharedDatabaseTest::addNext).await()).isEqualTo(1);
    }

    @Test
    void aChangeWhoseCommitWasNotAnsweredIsNotRunAgain() {
        database.write(SharedDatabaseTest::addNext).await();
        outside.useHandle(handle -> {
            handle.execute(
                    "CREATE FUNCTION hang_up() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END'");
            handle.execute(
                    "CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON course INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION hang_up()");
        });
        AtomicInteger runs = new AtomicInteger();

        assertThatThrownBy(database.write(handle -> runs.incrementAndGet() + addNext(handle))::await)
                .hasMessageContaining("could not confirm")
                .matches(RefusedException::isPassing);
        assertThat(runs).hasValue(1);
    }

    @Test
    void aCharacterThatItCannotHoldIsNoFailure() {
        database.write(handle -> handle.execute("INSERT INTO course (id, title) VALUES ('c', ?)", "a\0b 🔥"))
                .await();
        assertThat(database.read(handle -> Courses.title(handle, "c")).await()).isEqualTo("a\uFFFDb 🔥");
        assertThat(database.read(handle -> Sql.exists(handle, "SELECT 1 FROM course WHERE id = ?", "c\0"))
                        .await())
                .isFalse();
    }
}
