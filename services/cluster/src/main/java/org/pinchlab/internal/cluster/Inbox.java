package org.pinchlab.internal.cluster;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.Message;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RequestId;

/** A node's one address on the clustered bus. It hands messages to the services of its process, and says which those are. */
final class Inbox {
    static final String ADDRESS = "address";
    static final String TOPIC = "topic";
    static final String TIMEOUT = "timeout";
    static final String REQUEST_ID = "request";

    private static final String PREFIX = "node.";

    private final Vertx vertx;
    private final Bus bus;
    private final AtomicInteger inHand = new AtomicInteger();
    private volatile String offer = "";

    Inbox(Vertx vertx, Bus bus) {
        this.vertx = vertx;
        this.bus = bus;
    }

    static String of(String node) {
        return PREFIX + node;
    }

    static Optional<String> owner(String address) {
        return Optional.of(address)
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()));
    }

    void offer(Set<String> addresses) {
        offer = addresses.stream().map(Address::service).distinct().collect(Collectors.joining(" "));
    }

    int inHand() {
        return inHand.get();
    }

    void receive(Message<byte[]> message) {
        String address = message.headers().get(ADDRESS);
        String topic = message.headers().get(TOPIC);
        if (address != null) {
            answer(address, message);
        } else if (topic != null) {
            Wire.decoded(vertx, message.body()).onSuccess(event -> bus.publishHere(topic, event));
        } else {
            message.reply(offer);
        }
    }

    private void answer(String address, Message<byte[]> message) {
        Duration timeout = Duration.ofMillis(Long.parseLong(message.headers().get(TIMEOUT)));
        RequestId.set(message.headers().get(REQUEST_ID));
        inHand.incrementAndGet();
        Wire.decoded(vertx, message.body())
                .compose(
                        request -> bus.requestHere(address, request, timeout),
                        unreadable -> Future.succeededFuture(Refusal.of(unreadable)))
                .compose(reply -> Wire.encoded(vertx, reply).otherwise(failure -> Wire.encode(Refusal.of(failure))))
                .onComplete(message::reply, lost -> message.fail(0, "No answer from " + address))
                .onComplete(either -> inHand.decrementAndGet());
    }
}
