package org.pinchlab.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.testbed.DatabaseKind;
import org.pinchlab.internal.testbed.Postgres;

/** A database as the commands name it, and as a test reads it with none of their code. */
record Place(String flag, Storage storage, Jdbi jdbi) {
    /** A new one, for which SQLite's folder is not made. */
    static Place empty(DatabaseKind kind, Path folder) {
        return kind.create(
                folder,
                Place::folder,
                (url, password) -> new Place(
                        "--database=" + url, new PostgresDatabase(url, password), Jdbi.create(Postgres.jdbc(url))));
    }

    static Place folder(Path data) {
        return new Place("--data=" + data, SqliteFile.in(data), open(data.resolve("pinchlab.db")));
    }

    static Jdbi open(Path sqlite) {
        return Jdbi.create("jdbc:sqlite:" + sqlite);
    }

    String backup(int exit, Path file) {
        return Terminal.run(exit, Map.of(), "backup", file, flag);
    }

    String restore(int exit, Path file) {
        return Terminal.run(exit, Map.of(), "restore", file, flag);
    }

    void execute(String sql, Object... arguments) {
        jdbi.useHandle(handle -> handle.execute(sql, arguments));
    }

    List<String> texts(String query) {
        return texts(jdbi, query);
    }

    static List<String> texts(Jdbi database, String query) {
        return database.withHandle(
                handle -> handle.select(query).mapTo(String.class).list());
    }

    List<String> tables() {
        return texts(
                storage instanceof SqliteFile
                        ? "SELECT name FROM sqlite_master WHERE type = 'table'"
                        : "SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    }

    /** Each table's rows, sorted, in a form that is the same for both databases and loses no bit. */
    Map<String, List<String>> rows() {
        Map<String, List<String>> rows = new TreeMap<>();
        jdbi.useHandle(handle -> tables().stream()
                .filter(table -> !table.equals("flyway_schema_history"))
                .forEach(table -> rows.put(
                        table,
                        handle
                                .select("SELECT * FROM " + table)
                                .map((row, context) -> {
                                    List<String> values = new ArrayList<>();
                                    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                                        values.add(row.getMetaData().getColumnName(i) + "=" + exact(row.getObject(i)));
                                    }
                                    return values.toString();
                                })
                                .list()
                                .stream()
                                .sorted()
                                .toList())));
        return rows;
    }

    private static String exact(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        } else if (value instanceof Double number) {
            return Double.toHexString(number);
        } else if (value instanceof byte[] bytes) {
            return "x" + HexFormat.of().formatHex(bytes);
        }
        return value instanceof String text ? '"' + text + '"' : String.valueOf(value);
    }
}
