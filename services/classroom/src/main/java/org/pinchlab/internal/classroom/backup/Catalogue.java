package org.pinchlab.internal.classroom.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.Sql;
import org.sqlite.SQLiteConnection;

/** Asks a database of either kind which tables it has, so that a new migration needs no change here. */
final class Catalogue {
    private Catalogue() {}

    static List<String> allNames(Handle handle) {
        return handle.select(
                        handle.getConnection() instanceof SQLiteConnection
                                ? "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY 1"
                                : "SELECT tablename FROM pg_tables WHERE schemaname = current_schema() ORDER BY 1")
                .mapTo(String.class)
                .list();
    }

    /** Without Flyway's, which each database keeps for itself. */
    static List<String> names(Handle handle) {
        return allNames(handle).stream()
                .filter(name -> !name.equals(History.TABLE))
                .toList();
    }

    /** Each comes after those that it refers to. */
    static List<Table> tables(Handle handle) throws SQLException {
        List<Table> tables = new ArrayList<>();
        List<String> begun = new ArrayList<>();
        for (String name : names(handle)) {
            add(handle.getConnection(), name, begun, tables);
        }
        return tables;
    }

    private static void add(Connection connection, String name, List<String> begun, List<Table> tables)
            throws SQLException {
        if (begun.contains(name)) {
            return;
        }
        begun.add(name);
        List<String> parents = new ArrayList<>();
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), name)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        for (String parent : parents) {
            add(connection, parent, begun, tables);
        }
        tables.add(Table.of(connection, name));
    }

    /** The link that sets up the administrator does not count: every start on an empty database makes one. */
    static boolean holdsData(Handle handle) {
        return names(handle).stream()
                .anyMatch(name -> Sql.exists(
                        handle,
                        "SELECT 1 FROM " + Table.quoted(name)
                                + (name.equals("link") ? " WHERE account_id IS NOT NULL" : "")));
    }
}
