package org.pinchlab.internal.testbed.platform;

import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** How one request goes wrong. */
public sealed interface Fault {
    /** Gives this reply and does nothing. */
    record Status(int status, String body, Map<String, String> headers) implements Fault {
        public Status(int status) {
            this(status, "", Map.of());
        }
    }

    /** Carries the request out, then drops the connection with no reply. */
    record LostReply() implements Fault {}

    /** Handles the request as usual once the latch opens. Drops it if that takes two minutes. */
    record Held(CountDownLatch until) implements Fault {}

    /** Answers 200 with a body that goes on until the caller hangs up, or for two minutes. */
    record EndlessBody() implements Fault {}

    /** Gives the usual page of members, with this as its next link. */
    record NextLink(String url) implements Fault {}
}
