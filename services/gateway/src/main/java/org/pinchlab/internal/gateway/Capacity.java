package org.pinchlab.internal.gateway;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pinchlab.internal.bus.RefusedException;

/** Turns requests away at once while too many are in hand, so that those let in stay quick. Use it from one context only. */
final class Capacity {
    private static final int MOST_REQUESTS = 1000;

    /** Smaller bodies, such as nearly every submission, are never turned away for the sake of large ones. */
    private static final int LARGE_BODY = 32 * 1024;
    /** A body takes about ten times its size once it is parsed. */
    private static final long MOST_BYTES =
            Math.max(GatewayVerticle.MAX_BODY, Runtime.getRuntime().maxMemory() / 32);
    /** After this, a body that is still arriving gives its room up to one that needs it. */
    private static final long SLOW_NANOS = Duration.ofSeconds(1).toNanos();

    private record Reservation(long size, long since) {}

    /** Oldest first. */
    private final Map<RoutingContext, Reservation> reserved = new LinkedHashMap<>();

    private int requests;
    private long bytes;

    /** Before the body is read. */
    void announce(RoutingContext context) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        // Netty has refused any length that is not a number.
        long declared = length == null ? 0 : Long.parseLong(length.strip());
        if (declared > GatewayVerticle.MAX_BODY || reserve(context, declared)) {
            context.next();
        } else {
            context.request().resume();
            context.fail(RefusedException.busy());
        }
    }

    /** Once the body is here. A slow sender must not hold a place. */
    void admit(RoutingContext context) {
        if (requests == MOST_REQUESTS || !reserve(context, context.body().length())) {
            context.fail(RefusedException.busy());
            return;
        }
        requests++;
        whenAnswered(context, () -> requests--);
        context.next();
    }

    private boolean reserve(RoutingContext context, long size) {
        if (size <= LARGE_BODY || reserved.containsKey(context)) {
            return true;
        }
        long now = System.nanoTime();
        while (bytes + size > MOST_BYTES) {
            Optional<RoutingContext> slow = reserved.entrySet().stream()
                    .filter(each -> now - each.getValue().since > SLOW_NANOS
                            && !each.getKey().request().isEnded())
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (slow.isEmpty()) {
                return false;
            }
            evict(slow.get());
        }
        bytes += size;
        reserved.put(context, new Reservation(size, now));
        whenAnswered(context, () -> release(context));
        return true;
    }

    /** The rest of its body must not be taken for a request that was let in. */
    private void evict(RoutingContext slow) {
        release(slow);
        slow.request().handler(null).endHandler(null);
        slow.fail(RefusedException.busy());
        slow.request().connection().close();
    }

    private void release(RoutingContext context) {
        Reservation held = reserved.remove(context);
        bytes -= held == null ? 0 : held.size;
    }

    /** At the reply's first byte, since a stream of events has no end, or when the client has gone. */
    private static void whenAnswered(RoutingContext context, Runnable release) {
        AtomicBoolean held = new AtomicBoolean(true);
        Runnable once = () -> {
            if (held.getAndSet(false)) {
                release.run();
            }
        };
        if (context.response().closed()) {
            once.run();
        } else {
            context.addHeadersEndHandler(sent -> once.run());
            context.addEndHandler(ended -> once.run());
        }
    }
}
