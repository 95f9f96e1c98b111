package org.pinchlab.internal.classroom.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/** The types that the migrations use. SQLite has no booleans, so a value alone does not tell its type. */
enum ColumnType {
    TEXT,
    BYTES,
    BOOLEAN,
    INTEGER,
    BIGINT,
    DOUBLE;

    /** By SQLite's name for it, or PostgreSQL's. */
    static ColumnType named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "text" -> TEXT;
            case "bytea" -> BYTES;
            case "boolean", "bool" -> BOOLEAN;
            case "integer", "int4" -> INTEGER;
            case "bigint", "int8" -> BIGINT;
            case "double precision", "float8" -> DOUBLE;
            default -> throw new InvalidInputException("", "a column of the type " + name + " cannot be copied");
        };
    }

    @Nullable
    Object read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case TEXT -> row.getString(column);
            case BYTES -> row.getBytes(column);
            case BOOLEAN -> row.getBoolean(column);
            // SQLite's INTEGER has 64 bits. One that PostgreSQL cannot hold must fail the comparison.
            case INTEGER, BIGINT -> row.getLong(column);
            // SQLite stores -0 as 0.
            case DOUBLE -> row.getDouble(column) + 0.0;
        };
        return row.wasNull() ? null : value;
    }

    /** In PostgreSQL's binary format. */
    byte[] encode(Object value) {
        return switch (this) {
            case TEXT -> ((String) value).getBytes(UTF_8);
            case BYTES -> (byte[]) value;
            case BOOLEAN -> new byte[] {(byte) ((Boolean) value ? 1 : 0)};
            case INTEGER ->
                ByteBuffer.allocate(4).putInt(((Long) value).intValue()).array();
            case BIGINT -> ByteBuffer.allocate(8).putLong((Long) value).array();
            case DOUBLE -> ByteBuffer.allocate(8).putDouble((Double) value).array();
        };
    }
}
