package org.pinchlab.internal.grading.author;

/** Ends work that has passed its limit. It is no {@code InvalidInputException}, which would only turn one draw down. */
public final class TooCostlyException extends RuntimeException {
    /** {@code advice} says what would help most. */
    TooCostlyException(String advice) {
        super(advice, null, false, false);
    }

    public FileFault fault(String what) {
        return new FileFault(null, "", what + " takes more work than the limit. " + getMessage());
    }
}
