package org.pinchlab.internal.classroom.db;

import java.lang.reflect.Type;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.pinchlab.internal.quantities.EnumNames;

/** Reads a row as any record whose components are named like its columns, and stores enums by their usual names. */
final class Mapping {
    private static final Map<Class<?>, RowMapper<?>> RECORDS = new ConcurrentHashMap<>();

    private Mapping() {}

    static Jdbi installed(Jdbi jdbi) {
        ArgumentFactory enums = (type, value, config) -> value instanceof Enum<?> constant
                ? Optional.<Argument>of(
                        (position, statement, context) -> statement.setString(position, EnumNames.of(constant)))
                : Optional.empty();
        // The usual message lists the bound values, which may be a student's answers or a password hash.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(failure -> "A statement failed");
        return jdbi.setStatementBuilderFactory(connection -> new KeptStatements())
                .registerArgument(enums)
                .registerColumnMapper(Mapping::enumMapper)
                .registerRowMapper(Mapping::recordMapper);
    }

    private static Optional<RowMapper<?>> recordMapper(Type type, ConfigRegistry config) {
        return type instanceof Class<?> record && record.isRecord()
                ? Optional.of(RECORDS.computeIfAbsent(record, Remembering::new))
                : Optional.empty();
    }

    /** Jdbi matches columns to components by reflection for every query, which costs more than SQLite's own work. */
    private record Remembering(Class<?> type, Map<String, RowMapper<Object>> bySql) implements RowMapper<Object> {
        Remembering(Class<?> type) {
            this(type, new ConcurrentHashMap<>());
        }

        @Override
        public RowMapper<Object> specialize(ResultSet rows, StatementContext context) throws SQLException {
            RowMapper<Object> known = bySql.get(context.getRenderedSql());
            if (known == null) {
                known = ConstructorMapper.of(type).specialize(rows, context)::map;
                bySql.put(context.getRenderedSql(), known);
            }
            return known;
        }

        @Override
        public Object map(ResultSet rows, StatementContext context) throws SQLException {
            return specialize(rows, context).map(rows, context);
        }
    }

    private static Optional<ColumnMapper<?>> enumMapper(Type type, ConfigRegistry config) {
        if (!(type instanceof Class<?> kind && kind.isEnum())) {
            return Optional.empty();
        }
        Map<String, Object> byName = new HashMap<>();
        for (Object constant : kind.getEnumConstants()) {
            byName.put(EnumNames.of((Enum<?>) constant), constant);
        }
        return Optional.of((row, column, context) -> byName.get(row.getString(column)));
    }
}
