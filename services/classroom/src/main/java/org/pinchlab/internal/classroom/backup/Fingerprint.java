package org.pinchlab.internal.classroom.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.jspecify.annotations.Nullable;

/** The sum of the rows' hashes. It does not depend on their order, so neither database has to sort, or to collate alike. */
final class Fingerprint {
    private final MessageDigest digest;
    private final ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
    private long high;
    private long low;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    void add(@Nullable Object[] row) {
        for (Object value : row) {
            // Not ColumnType.encode, whose faults this must catch. A double's text tells it from every other.
            byte[] bytes =
                    value instanceof byte[] raw ? raw : String.valueOf(value).getBytes(UTF_8);
            digest.update(length.putInt(0, value == null ? -1 : bytes.length).rewind());
            digest.update(bytes);
        }
        ByteBuffer hash = ByteBuffer.wrap(digest.digest());
        high += hash.getLong();
        low += hash.getLong();
    }

    boolean matches(Fingerprint other) {
        return high == other.high && low == other.low;
    }
}
