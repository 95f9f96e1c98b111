package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.testbed.DatabaseKind;

/** Whatever an earlier release stored opens whole in this one. */
@ParameterizedClass
@MethodSource("org.pinchlab.internal.app.Release#all")
record ReleaseTest(Release release) {
    @Test
    void itsExercisesDrawTheSameVariants() {
        assertThat(release.draw())
                .isNotEmpty()
                .zipSatisfy(Release.lines(release.drawsFile(), Release.Draw.class), (now, then) -> {
                    String which = then.file() + ", variant " + then.variant();
                    assertThat(now.parts()).as(which).isEqualTo(then.parts());
                    assertThat(now.givens()).as(which).isEqualTo(then.givens());
                    then.key()
                            .forEach((part, right) -> assertThat(now.key().get(part))
                                    .as(which + ", " + part)
                                    .isCloseTo(right, within(1e-6 * (1 + Math.abs(right)))));
                });
    }

    @Test
    void itsDataFolderOpens(@TempDir Path data) throws IOException {
        assertWhole(copyIn(data));
    }

    @Test
    void itsBackupIsRestored(@TempDir Path data) {
        Place place = Place.folder(data);
        place.restore(0, release.backup());
        assertWhole(place);
    }

    @Test
    void itsPostgresqlDatabaseOpens(@TempDir Path data) throws IOException, SQLException {
        Place stored = copyIn(data);
        String schema = stored.texts("SELECT version FROM flyway_schema_history ORDER BY installed_rank DESC")
                .get(0);
        Place postgres = Place.empty(DatabaseKind.POSTGRESQL, data);
        Flyway.configure()
                .dataSource(postgres.storage().source())
                .target(schema)
                .load()
                .migrate();
        // Not by restore, which would migrate the rows before PostgreSQL saw them.
        try (Handle from = stored.jdbi().open();
                Handle to = postgres.jdbi().open()) {
            to.execute("SET session_replication_role = replica");
            for (String table : stored.rows().keySet()) {
                for (Map<String, Object> row :
                        from.select("SELECT * FROM " + table).mapToMap().list()) {
                    insert(to, table, row);
                }
            }
        }
        assertWhole(postgres);
    }

    private static void insert(Handle handle, String table, Map<String, Object> row) throws SQLException {
        try (PreparedStatement insert = handle.getConnection()
                .prepareStatement("INSERT INTO %s (%s) VALUES (%s)"
                        .formatted(
                                table,
                                String.join(", ", row.keySet()),
                                String.join(", ", Collections.nCopies(row.size(), "?"))))) {
            int column = 1;
            for (Object value : row.values()) {
                if (value instanceof byte[] bytes) {
                    insert.setBytes(column++, bytes);
                } else {
                    insert.setObject(
                            column++, value == null ? null : value.toString().replace('\0', '\uFFFD'), Types.OTHER);
                }
            }
            insert.execute();
        }
    }

    private Place copyIn(Path data) throws IOException {
        Files.copy(release.database(), data.resolve("pinchlab.db"));
        return Place.folder(data);
    }

    /** No table has lost a row, everyone can sign in, and the replies are what they were. */
    private void assertWhole(Place place) {
        Map<String, List<String>> before = place.rows();
        Schema.migrate(place.storage());
        Map<String, List<String>> after = place.rows();
        before.forEach(
                (table, rows) -> assertThat(after.get(table)).as(table).hasSizeGreaterThanOrEqualTo(rows.size()));

        Vertx vertx = Vertx.vertx();
        try (Server server = Site.serve(null, List.of(), place.flag())) {
            Await.until(
                    "the waiting submission",
                    () -> place.texts("SELECT id FROM waiting").isEmpty());
            Client stranger = Client.of(vertx, server.port());
            Map<String, Client> users = new HashMap<>();
            assertThat(Release.lines(release.exchangesFile(), Release.Exchange.class))
                    .isNotEmpty()
                    .allSatisfy(exchange -> {
                        JsonNode reply = exchange.sendBy(users.computeIfAbsent(exchange.email(), stranger::as));
                        exchange.reply()
                                .forEach((pointer, then) ->
                                        assertHolds(exchange.path() + " " + pointer, reply.at(pointer), then));
                    });
        } finally {
            vertx.close().await();
        }
    }

    /** A reply may have gained fields. */
    private static void assertHolds(String where, JsonNode now, JsonNode then) {
        if (then.isObject() && now.isObject()) {
            then.forEachEntry((name, value) -> assertHolds(where + "/" + name, now.path(name), value));
        } else if (then.isArray() && now.isArray() && now.size() == then.size()) {
            for (int i = 0; i < then.size(); i++) {
                assertHolds(where + "/" + i, now.get(i), then.get(i));
            }
        } else {
            assertThat((Object) now).as(where).isEqualTo(then);
        }
    }
}
