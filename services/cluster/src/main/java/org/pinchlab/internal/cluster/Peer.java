package org.pinchlab.internal.cluster;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.RequestId;
import org.pinchlab.internal.bus.Seldom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Another member: what it serves, whether it answers, and the requests that wait for it. */
final class Peer {
    private static final Logger LOG = LoggerFactory.getLogger(Peer.class);
    private static final long SILENCE_NANOS = Duration.ofMillis(1500).toNanos();
    private static final long PROBE_MILLIS = 3000;
    private static final long COMPLAINT_NANOS = Duration.ofSeconds(10).toNanos();

    private record Call(Address<?, ?> address, CompletableFuture<byte[]> reply) {}

    private final Vertx vertx;
    private final String id;
    private final Set<Call> waiting = ConcurrentHashMap.newKeySet();
    private final Seldom warning = new Seldom();
    private volatile Set<String> services = Set.of();
    private volatile long heard = System.nanoTime();
    private volatile boolean gone;

    Peer(Vertx vertx, String id) {
        this.vertx = vertx;
        this.id = id;
    }

    /** Hazelcast takes five seconds to give a member up, and does not know whether its bus can be reached. */
    void probe() {
        vertx.eventBus()
                .<String>request(Inbox.of(id), new byte[0], new DeliveryOptions().setSendTimeout(PROBE_MILLIS))
                .onComplete(
                        reply -> {
                            services = Set.of(reply.body().split(" ", -1));
                            heard = System.nanoTime();
                        },
                        failure -> {
                            if (System.nanoTime() - heard > COMPLAINT_NANOS && warning.isDue()) {
                                LOG.warn(
                                        "The member {} does not answer on the bus. Check its port and its certificate: {}",
                                        id,
                                        failure.getMessage());
                            }
                        });
    }

    boolean serves(String service) {
        return services.contains(service);
    }

    boolean isResponsive() {
        return System.nanoTime() - heard < SILENCE_NANOS;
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
        if (gone) {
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

    void leave() {
        gone = true;
        abandon(any -> true);
    }
}
