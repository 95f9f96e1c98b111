package org.pinchlab.internal.classroom.db;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.StatementContext;

/** One connection's prepared statements. SQLite takes longer to compile a short query than to run it. */
final class KeptStatements extends DefaultStatementBuilder {
    private static final int MOST = 400;

    /** A statement that is in use is not here, so a query may be run inside itself. */
    private final Map<String, PreparedStatement> idle = new HashMap<>();

    private final Map<Statement, String> inUse = new HashMap<>();

    @Override
    public PreparedStatement create(Connection connection, String sql, StatementContext context) throws SQLException {
        return take(connection, sql);
    }

    PreparedStatement take(Connection connection, String sql) throws SQLException {
        PreparedStatement statement = idle.remove(sql);
        // The driver closes a statement that has failed.
        if (statement == null || statement.isClosed()) {
            statement = connection.prepareStatement(sql);
        }
        inUse.put(statement, sql);
        return statement;
    }

    @Override
    public void close(Connection connection, String template, Statement statement) throws SQLException {
        String sql = inUse.remove(statement);
        if (sql != null
                && statement instanceof PreparedStatement prepared
                && !statement.isClosed()
                && idle.size() < MOST
                && !idle.containsKey(sql)) {
            prepared.clearBatch();
            idle.put(sql, prepared);
        } else if (statement != null) {
            statement.close();
        }
    }
}
