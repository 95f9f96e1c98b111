package org.pinchlab.internal.classroom.backup;

import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * What a backup or a restore has copied. {@code leftOut} names the tables that no migration made, and {@code replaced} counts the
 * values that held U+0000.
 */
public record Contents(
        String schema, long courses, long accounts, long submissions, long rows, List<String> leftOut, long replaced) {
    static Contents of(Handle copy, String schema, List<String> originalTables, long replaced) {
        List<String> tables = Catalogue.names(copy);
        return new Contents(
                schema,
                count(copy, "course"),
                count(copy, "account"),
                count(copy, "submission") + (tables.contains("waiting") ? count(copy, "waiting") : 0),
                tables.stream().mapToLong(table -> count(copy, table)).sum(),
                originalTables.stream().filter(table -> !tables.contains(table)).toList(),
                replaced);
    }

    private static long count(Handle handle, String table) {
        return handle.select("SELECT COUNT(*) FROM " + Table.quoted(table))
                .mapTo(Long.class)
                .one();
    }
}
