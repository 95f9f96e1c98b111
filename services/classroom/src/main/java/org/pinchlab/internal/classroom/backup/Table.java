package org.pinchlab.internal.classroom.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/** A table, and how to read it from either database. */
record Table(String name, List<Column> columns) {
    record Column(String name, ColumnType type) {}

    /** Takes each row's values, in the columns' order. */
    interface Sink {
        void accept(@Nullable Object[] row) throws SQLException, IOException;
    }

    private static final int ROWS_AT_ONCE = 200;
    private static final int FILES_AT_ONCE = 4;

    static Table of(Connection connection, String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + quoted(name) + " LIMIT 0")) {
            ResultSetMetaData shape = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(new Column(shape.getColumnName(i), ColumnType.named(shape.getColumnTypeName(i))));
            }
            return new Table(name, columns);
        }
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    String columnList() {
        return columns.stream().map(column -> quoted(column.name)).collect(Collectors.joining(", "));
    }

    /** PostgreSQL's driver streams only within a transaction. */
    void read(Connection connection, Sink sink) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            boolean files = columns.stream().anyMatch(column -> column.type == ColumnType.BYTES);
            statement.setFetchSize(files ? FILES_AT_ONCE : ROWS_AT_ONCE);
            try (ResultSet rows = statement.executeQuery("SELECT " + columnList() + " FROM " + quoted(name))) {
                while (rows.next()) {
                    @Nullable Object[] row = new Object[columns.size()];
                    for (int i = 0; i < row.length; i++) {
                        row[i] = columns.get(i).type.read(rows, i + 1);
                    }
                    sink.accept(row);
                }
            }
        }
    }

    /** Reads it back, and requires exactly the rows that were written. */
    void verify(Connection copy, Fingerprint written) throws SQLException, IOException {
        Fingerprint found = new Fingerprint();
        read(copy, found::add);
        if (!found.matches(written)) {
            throw new InvalidInputException("", "the copy of the table " + name + " differs from the original");
        }
    }
}
