package org.pinchlab.internal.classroom;

import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** The refusals that the classroom makes most often. */
public final class Refusals {
    private Refusals() {}

    public static RefusedException notFound(String message) {
        return new RefusedException(Refusal.Reason.NOT_FOUND, message);
    }

    public static RefusedException forbidden(String message) {
        return new RefusedException(Refusal.Reason.FORBIDDEN, message);
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Refusal.Reason.CONFLICT, message);
    }
}
