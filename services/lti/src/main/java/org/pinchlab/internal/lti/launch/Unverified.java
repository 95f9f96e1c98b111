package org.pinchlab.internal.lti.launch;

import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** A launch that fails a check of the Security Framework, which asks for status 401. */
final class Unverified {
    private Unverified() {}

    static RefusedException because(String cause) {
        return new RefusedException(Refusal.Reason.NOT_SIGNED_IN, cause);
    }
}
