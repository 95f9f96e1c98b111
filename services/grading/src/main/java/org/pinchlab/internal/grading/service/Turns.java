package org.pinchlab.internal.grading.service;

import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.function.Supplier;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** Runs jobs one at a time, in order, and turns more away once enough are waiting. Use it from one context only. */
final class Turns {
    private static final int RETRY_SECONDS = 5;

    private final Context context;
    private final int most;
    private int inHand;
    private Future<?> last = Future.succeededFuture();

    Turns(Context context, int most) {
        this.context = context;
        this.most = most;
    }

    <T> Future<T> take(Supplier<Future<T>> job) {
        if (inHand == most) {
            throw new RefusedException(
                    Refusal.Reason.TOO_MANY,
                    "Too many exercises are being worked out just now. Try again shortly.",
                    RETRY_SECONDS);
        }
        inHand++;
        Future<T> done = last.transform(before -> afterWaitingWork())
                .compose(now -> job.get())
                .andThen(result -> inHand--);
        // The reply is dropped, so that a large one is not held until the next job.
        last = done.mapEmpty();
        return done;
    }

    /** Lets the requests that have arrived meanwhile be taken or turned away. */
    Future<Void> afterWaitingWork() {
        return Future.future(promise -> context.runOnContext(now -> promise.complete()));
    }
}
