package org.pinchlab.internal.classroom.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.postgresql.ds.PGSimpleDataSource;

/** A database on a PostgreSQL server, which any number of processes may share. */
public final class PostgresDatabase implements Storage {
    private static final String FORM = "must be like postgresql://user@host:5432/name";
    private static final Pattern ADDRESS =
            Pattern.compile("(?:jdbc:)?postgres(?:ql)?://(?:([^:/?]*)(?::([^/?]*))?@)?([^@/?]+/[^@/?]+)(\\?.*)?");
    /** "Pinchlab" in ASCII. */
    private static final long WRITER_LOCK = 0x50696e63686c6162L;

    private static final String LOCK_TIMED_OUT = "55P03";
    private static final int LOCK_SECONDS = 30;
    private static final int SOCKET_SECONDS = 60;

    /** Ending its connection undoes its transaction, so it can do no harm when it comes back. */
    private static final String EVICT_SILENT_WRITER = """
            SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
            WHERE locktype = 'advisory' AND granted AND (classid::bigint << 32 | objid::bigint) = ?
              AND datname = current_database() AND wait_event_type = 'Client' AND state_change < clock_timestamp() - interval '4 s'
            """;

    private final String place;
    private final String options;
    private final @Nullable String user;
    private final @Nullable String password;

    /** A password in the URL is used only if none is given apart. An error never quotes the URL, which may hold one. */
    public PostgresDatabase(String url, @Nullable String password) {
        Matcher parts = ADDRESS.matcher(url);
        if (!parts.matches()) {
            throw new InvalidInputException("", FORM);
        }
        this.place = parts.group(3);
        this.options = Objects.requireNonNullElse(parts.group(4), "");
        try {
            this.user = decoded(parts.group(1));
            this.password = password == null ? decoded(parts.group(2)) : password;
            source();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("", FORM);
        }
    }

    private static @Nullable String decoded(@Nullable String text) {
        return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    /** PostgreSQL's text cannot hold the character U+0000. */
    public static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    @Override
    public PGSimpleDataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://" + place + options);
        if (user != null) {
            source.setUser(user);
        }
        if (password != null) {
            source.setPassword(password);
        }
        source.setApplicationName("pinchlab");
        source.setConnectTimeout(3);
        source.setTcpKeepAlive(true);
        // The detail of an error can quote a whole row.
        source.setLogServerErrorDetail(false);
        return source;
    }

    @Override
    public Jdbi jdbi(Use use) {
        PGSimpleDataSource source = source();
        source.setSocketTimeout(SOCKET_SECONDS);
        ArgumentFactory texts = new AbstractArgumentFactory<String>(Types.VARCHAR) {
            @Override
            protected Argument build(String text, ConfigRegistry config) {
                return (position, statement, context) -> statement.setString(position, storable(text));
            }
        };
        return Mapping.installed(Jdbi.create(() -> prepared(source.getConnection(), use)))
                .registerArgument(texts);
    }

    private static Connection prepared(Connection connection, Use use) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            // A writer must see what the one before it committed, and a commit must reach the disk, whatever the
            // defaults.
            statement.execute("""
                    SET default_transaction_isolation = 'read committed';
                    SELECT set_config('synchronous_commit', 'on', FALSE) WHERE current_setting('synchronous_commit') = 'off';
                    SET jit = off
                    """);
            if (use == Use.REQUESTS) {
                // A plan is made once and kept, though a rush can fill an empty table in seconds. So it must look each
                // row up.
                statement.execute("""
                        SET plan_cache_mode = force_generic_plan;
                        SET enable_seqscan = off; SET enable_bitmapscan = off;
                        SET enable_hashjoin = off; SET enable_mergejoin = off; SET enable_material = off;
                        SET lock_timeout = '1s'
                        """);
            }
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public void beginWriting(Handle handle) {
        for (int second = 1; ; second++) {
            handle.begin();
            try {
                handle.execute("SELECT pg_advisory_xact_lock(?)", WRITER_LOCK);
                return;
            } catch (JdbiException e) {
                if (second == LOCK_SECONDS
                        || !(e.getCause() instanceof SQLException cause
                                && LOCK_TIMED_OUT.equals(cause.getSQLState()))) {
                    throw e;
                }
                handle.rollback();
                // A node that has frozen or been cut off in the middle of a write would hold up all the others.
                handle.execute(EVICT_SILENT_WRITER, WRITER_LOCK);
            }
        }
    }

    /** By its class: the connection, a rollback, resources, a lock, a shutdown, the system, or a standby's refusal to write. */
    @Override
    public boolean isOutage(SQLException failure) {
        return String.valueOf(failure.getSQLState()).matches("(08|25|28|3D|40|53|55|57|58)...");
    }

    @Override
    public String toString() {
        return "postgresql://" + place;
    }
}
