package org.pinchlab.internal.cluster;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.OtherNodes;
import org.pinchlab.internal.bus.Refusal;

/** Sends each message to a member that serves it, and round those that have fallen silent. */
final class Peers implements OtherNodes {
    static final long LOOK_MILLIS = 400;

    private final Vertx vertx;
    private final Map<String, Peer> members = new ConcurrentHashMap<>();

    Peers(Vertx vertx) {
        this.vertx = vertx;
    }

    /**
     * To be called every {@link #LOOK_MILLIS}, with the place of each other member that Hazelcast has. One that it has dropped is
     * used for as long as it answers, since members drop out for a moment while a split heals.
     */
    void look(Map<String, String> listed, Consumer<String> onGone) {
        listed.forEach((id, place) -> members.computeIfAbsent(id, first -> new Peer(vertx, id, place)));
        members.forEach((id, peer) -> {
            if (!listed.containsKey(id) && !peer.isResponsive()) {
                members.remove(id);
                peer.giveUp();
                onGone.accept(id);
                return;
            }
            peer.probe();
            if (!peer.isResponsive()) {
                // Until it is lost it may be only slow, and keeps what nobody else could do and what must not be done
                // twice.
                peer.abandon(address -> peer.isLost()
                        || (address.retried() && serving(address.service()).anyMatch(Peer::isResponsive)));
            }
        });
    }

    private Stream<Peer> serving(String service) {
        return members.values().stream().filter(peer -> peer.serves(service));
    }

    @Override
    public Future<Object> request(Address<?, ?> address, Object request) {
        return Wire.encoded(vertx, request)
                .compose(bytes -> send(address, bytes), unwritable -> Future.succeededFuture(Refusal.of(unwritable)));
    }

    private Future<Object> send(Address<?, ?> address, byte[] request) {
        return serving(address.service())
                .min(Comparator.comparing((Peer peer) -> !peer.isResponsive()).thenComparingInt(Peer::load))
                .map(peer -> peer.request(address, request))
                .orElseGet(() -> Future.failedFuture("No member serves " + address.name()))
                .compose(reply -> Wire.decoded(vertx, reply).otherwise(Refusal::of));
    }

    @Override
    public void publish(String topic, Object event) {
        serving(Address.service(topic))
                .filter(Peer::isResponsive)
                .forEach(peer -> peer.tell(topic, Wire.encode(event)));
    }
}
