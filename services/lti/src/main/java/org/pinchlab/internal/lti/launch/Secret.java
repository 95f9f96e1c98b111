package org.pinchlab.internal.lti.launch;

import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.lti.platform.Platform;

/**
 * What a browser is given, in a cookie, when its login begins. The state and the nonce follow from it, so a launch is good only in
 * that browser, and nothing is stored for a login that nobody has vouched for.
 */
public record Secret(String text) {
    public static Secret random() {
        return new Secret(Stored.randomText(32));
    }

    public String state() {
        return Sha256.hex("state/" + text).substring(0, 32);
    }

    String nonce(Platform platform) {
        return Sha256.hex("nonce/" + platform.id() + "/" + text);
    }

    @Override
    public String toString() {
        return "a login's secret";
    }
}
