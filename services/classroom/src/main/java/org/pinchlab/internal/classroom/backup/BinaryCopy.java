package org.pinchlab.internal.classroom.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Streams one table into PostgreSQL. COPY's binary format needs no escaping and no rounding. */
final class BinaryCopy {
    /** The signature, no flags and no extension. */
    private static final String HEADER = "PGCOPY\n\377\r\n\0" + "\0".repeat(8);

    private static final int NULL = -1;
    private static final int END = -1;

    private final Table table;
    private final Fingerprint written = new Fingerprint();
    private long replaced;

    BinaryCopy(Table table) {
        this.table = table;
    }

    void run(Connection from, Connection to) throws SQLException, IOException {
        PGCopyOutputStream copy = new PGCopyOutputStream(
                to.unwrap(PGConnection.class),
                "COPY %s (%s) FROM STDIN (FORMAT binary)".formatted(Table.quoted(table.name()), table.columnList()));
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(copy))) {
            out.write(HEADER.getBytes(ISO_8859_1));
            table.read(from, row -> write(row, out));
            out.writeShort(END);
        }
    }

    private void write(@Nullable Object[] row, DataOutputStream out) throws IOException {
        out.writeShort(row.length);
        for (int i = 0; i < row.length; i++) {
            if (row[i] instanceof String text) {
                String storable = PostgresDatabase.storable(text);
                replaced += storable.equals(text) ? 0 : 1;
                row[i] = storable;
            }
            Object value = row[i];
            if (value == null) {
                out.writeInt(NULL);
            } else {
                byte[] bytes = table.columns().get(i).type().encode(value);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        written.add(row);
    }

    Fingerprint written() {
        return written;
    }

    /** How many values held U+0000. */
    long replaced() {
        return replaced;
    }
}
