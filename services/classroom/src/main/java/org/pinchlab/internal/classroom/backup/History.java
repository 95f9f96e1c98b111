package org.pinchlab.internal.classroom.backup;

import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;

/** The migrations that a database has had, which are this release's or the first of them. */
record History(String version, boolean current) {
    static final String TABLE = "flyway_schema_history";

    private record Step(String version, int checksum) {}

    private static final List<Step> RELEASE = Stream.of(Flyway.configure()
                    .dataSource(Sqlite.inMemory())
                    .load()
                    .info()
                    .all())
            .map(migration -> new Step(migration.getVersion().getVersion(), migration.getChecksum()))
            .toList();

    /** Refuses any other. {@code name} is what to call the database then. */
    static History of(Handle handle, String name) {
        List<Step> steps = Catalogue.allNames(handle).contains(TABLE)
                ? handle.select("SELECT version, checksum FROM " + TABLE
                                + " WHERE version IS NOT NULL ORDER BY installed_rank")
                        .map((row, context) -> new Step(row.getString(1), row.getInt(2)))
                        .list()
                : List.of();
        if (steps.isEmpty()) {
            throw new InvalidInputException(name, "holds no Pinchlab database");
        }
        if (steps.size() > RELEASE.size() || !steps.equals(RELEASE.subList(0, steps.size()))) {
            throw new InvalidInputException(
                    name, "was written by a newer or an altered release, and has been left as it is");
        }
        return new History(steps.get(steps.size() - 1).version, steps.size() == RELEASE.size());
    }

    /** Gives an empty database the same tables. */
    void replay(DataSource empty) {
        Flyway.configure().dataSource(empty).target(version).load().migrate();
    }
}
