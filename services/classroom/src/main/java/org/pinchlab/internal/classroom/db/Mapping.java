package org.pinchlab.internal.classroom.db;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.pinchlab.internal.quantities.EnumNames;

/** Reads a row as any record whose components are named like its columns, and stores enums by their usual names. */
final class Mapping {
    private Mapping() {}

    static Jdbi installed(Jdbi jdbi) {
        ArgumentFactory enums = (type, value, config) -> value instanceof Enum<?> constant
                ? Optional.<Argument>of(
                        (position, statement, context) -> statement.setString(position, EnumNames.of(constant)))
                : Optional.empty();
        return jdbi.registerArgument(enums)
                .registerColumnMapper(Mapping::enumMapper)
                .registerRowMapper(Mapping::recordMapper);
    }

    private static Optional<RowMapper<?>> recordMapper(Type type, ConfigRegistry config) {
        return type instanceof Class<?> record && record.isRecord()
                ? Optional.of(ConstructorMapper.of(record))
                : Optional.empty();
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
