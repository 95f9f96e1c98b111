package org.pinchlab.internal.classroom.db;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.pinchlab.internal.quantities.EnumNames;

/** Statements for many rows at once, where submissions wait for them. They go to JDBC directly, since binding through Jdbi costs more than the work. */
public final class ManyRows {
    @FunctionalInterface
    public interface Reader {
        void read(ResultSet row) throws SQLException;
    }

    /** A query over a table of the caller's values. {@code table} is its name and its columns. */
    public static final class Query {
        private final String table;
        private final String select;
        private final Map<Integer, String> bySize = new ConcurrentHashMap<>();

        public Query(String table, String select) {
            this.table = table;
            this.select = select;
        }

        public void forEach(Handle handle, List<Object[]> values, Reader reader) {
            inChunks(
                    values,
                    chunk -> run(
                            handle,
                            bySize.computeIfAbsent(
                                    chunk.size(), size -> "WITH " + table + " AS (" + values(chunk) + ") " + select),
                            chunk,
                            reader));
        }
    }

    /** A change, with {@code %s} where its VALUES go. */
    public static final class Change {
        private final String template;
        private final Map<Integer, String> bySize = new ConcurrentHashMap<>();

        public Change(String template) {
            this.template = template;
        }

        public void run(Handle handle, List<Object[]> rows) {
            inChunks(
                    rows,
                    chunk -> ManyRows.run(
                            handle,
                            bySize.computeIfAbsent(chunk.size(), size -> template.formatted(values(chunk))),
                            chunk,
                            row -> {}));
        }
    }

    private static final int LARGEST = 64;
    private static final int ANY_SIZE_UP_TO = 8;

    private ManyRows() {}

    /** Only a few sizes, so that each statement is prepared once. */
    private static void inChunks(List<Object[]> rows, Consumer<List<Object[]>> work) {
        int done = 0;
        while (done < rows.size()) {
            int left = Math.min(rows.size() - done, LARGEST);
            int size = left <= ANY_SIZE_UP_TO ? left : left - left % ANY_SIZE_UP_TO;
            work.accept(rows.subList(done, done + size));
            done += size;
        }
    }

    private static String values(List<Object[]> rows) {
        String row = "(" + String.join(", ", Collections.nCopies(rows.get(0).length, "?")) + ")";
        return "VALUES " + String.join(", ", Collections.nCopies(rows.size(), row));
    }

    private static void run(Handle handle, String sql, List<Object[]> rows, Reader reader) {
        try {
            KeptStatements kept = (KeptStatements) handle.getStatementBuilder();
            PreparedStatement statement = kept.take(handle.getConnection(), sql);
            try {
                bind(statement, rows);
                if (statement.execute()) {
                    try (ResultSet results = statement.getResultSet()) {
                        while (results.next()) {
                            reader.read(results);
                        }
                    }
                }
            } finally {
                kept.close(handle.getConnection(), sql, statement);
            }
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException("A statement failed", e, null);
        }
    }

    private static void bind(PreparedStatement statement, List<Object[]> rows) throws SQLException {
        int position = 1;
        for (Object[] row : rows) {
            for (Object value : row) {
                statement.setObject(
                        position++,
                        value instanceof Enum<?> constant
                                ? EnumNames.of(constant)
                                : value instanceof String text ? PostgresDatabase.storable(text) : value);
            }
        }
    }
}
