package org.pinchlab.internal.files.grid;

import java.time.Duration;
import org.pinchlab.InvalidInputException;

/** When the reading of a file must end. The limits on size bound the memory, but not every way to waste time. */
public record Deadline(long nanoTime) {
    /** Many times what a real table of this size takes. */
    public static Deadline forBytes(int size) {
        return new Deadline(
                System.nanoTime() + Duration.ofSeconds(10 + 3L * (size >> 20)).toNanos());
    }

    public void check() {
        if (System.nanoTime() - nanoTime > 0) {
            throw new InvalidInputException("", "the file takes too long to read. Copy the table to a new one");
        }
    }
}
