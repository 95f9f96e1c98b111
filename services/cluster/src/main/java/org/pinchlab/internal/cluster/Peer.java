package org.pinchlab.internal.cluster;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.RequestId;
import org.pinchlab.internal.bus.Seldom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Another member: what it serves, whether it answers, and the requests that wait for it. */
final class Peer {
    private static final Logger LOG = LoggerFactory.getLogger(Peer.class);
    private static final long PROBE_MILLIS = 3000;

    // Silence is counted in probes and not in time, so that a pause of this process is not blamed on the others.
    private static final int SUSPECT = 4;
    private static final int LOST = 12;
    private static final int COMPLAINT = 40;

    private record Call(Address<?, ?> address, CompletableFuture<byte[]> reply) {}

    private final Vertx vertx;
    private final String id;
    private final String place;
    private final Set<Call> waiting = ConcurrentHashMap.newKeySet();
    private final Seldom warning = new Seldom();
    private volatile Set<String> services = Set.of();
    private final AtomicInteger silence = new AtomicInteger();

    Peer(Vertx vertx, String id, String place) {
        this.place = place;
        this.vertx = vertx;
        this.id = id;
    }

    /** Hazelcast takes five to ten seconds to give a member up, and does not know whether its bus can be reached. */
    void probe() {
        silence.incrementAndGet();
        vertx.eventBus()
                .<String>request(Inbox.of(id), new byte[0], new DeliveryOptions().setSendTimeout(PROBE_MILLIS))
                .onComplete(
                        reply -> {
                            services = Set.of(reply.body().split(" ", -1));
                            silence.set(0);
                        },
                        failure -> {
                            if (silence.get() > COMPLAINT && warning.isDue()) {
                                LOG.warn(
                                        "The member {} does not answer on the bus. Check its port and its certificate: {}",
                                        place,
                                        failure.getMessage());
                            }
                        });
    }

    boolean serves(String service) {
        return !isLost() && services.contains(service);
    }

    boolean isResponsive() {
        return silence.get() < SUSPECT;
    }

    boolean isLost() {
        return silence.get() >= LOST;
    }

    int load() {
        return waiting.size();
    }

    Future<byte[]> request(Address<?, ?> address, byte[] request) {
        long timeout = address.timeout().toMillis();
        DeliveryOptions options = new DeliveryOptions()
                .setSendTimeout(timeout)
                .addHeader(Inbox.ADDRESS, address.name())
                .addHeader(Inbox.TIMEOUT, String.valueOf(timeout));
        Optional.ofNullable(RequestId.current()).ifPresent(given -> options.addHeader(Inbox.REQUEST_ID, given));
        CompletableFuture<byte[]> reply = new CompletableFuture<>();
        Call call = new Call(address, reply);
        waiting.add(call);
        if (isLost()) {
            abandon(any -> true);
        } else {
            vertx.eventBus()
                    .<byte[]>request(Inbox.of(id), request, options)
                    .onComplete(message -> reply.complete(message.body()), reply::completeExceptionally);
        }
        return Future.fromCompletionStage(reply, vertx.getOrCreateContext()).andThen(either -> waiting.remove(call));
    }

    void tell(String topic, byte[] event) {
        vertx.eventBus().send(Inbox.of(id), event, new DeliveryOptions().addHeader(Inbox.TOPIC, topic));
    }

    /** The bus itself would let a request to a dead node wait for its whole time-out. */
    void abandon(Predicate<Address<?, ?>> condition) {
        waiting.forEach(call -> {
            if (condition.test(call.address)) {
                call.reply.completeExceptionally(new TimeoutException("The member " + id + " does not answer"));
            }
        });
    }

    /** For one that Hazelcast has dropped, and that has stopped answering. */
    void giveUp() {
        silence.set(LOST);
        abandon(any -> true);
    }
}
