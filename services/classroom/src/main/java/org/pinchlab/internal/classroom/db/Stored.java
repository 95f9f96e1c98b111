package org.pinchlab.internal.classroom.db;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;

/** How times and new identifiers are stored. */
public final class Stored {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Stored() {}

    public static long now() {
        return micros(Instant.now());
    }

    public static long micros(Instant instant) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, instant);
    }

    public static Instant instant(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    /** It starts with the time, so that new rows go to the end of an index and a commit touches few pages. */
    public static String newId() {
        return HexFormat.of().toHexDigits(System.currentTimeMillis(), 12) + randomText(10);
    }

    /** Unguessable text that is safe in a URL, a header or a cookie. */
    public static String randomText(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
