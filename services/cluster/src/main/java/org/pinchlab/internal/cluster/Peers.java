package org.pinchlab.internal.cluster;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.OtherNodes;
import org.pinchlab.internal.bus.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends each message to a member that serves it, and round those that have fallen silent. */
final class Peers implements OtherNodes {
    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);

    private final Vertx vertx;
    private final Map<String, Peer> members = new ConcurrentHashMap<>();

    Peers(Vertx vertx) {
        this.vertx = vertx;
    }

    /** To be called a few times a second, with the other members as Hazelcast has them. */
    void look(Set<String> ids) {
        for (String id : Set.copyOf(members.keySet())) {
            if (!ids.contains(id)) {
                requireNonNull(members.remove(id)).leave();
                LOG.info("The member {} has left. There are {}.", id, members.size() + 1);
            }
        }
        for (String id : ids) {
            if (!members.containsKey(id)) {
                members.put(id, new Peer(vertx, id));
                LOG.info("The member {} has joined. There are {}.", id, members.size() + 1);
            }
        }
        for (Peer peer : members.values()) {
            peer.probe();
            if (!peer.isResponsive()) {
                // It may be only slow, so it keeps what nobody else could do, and what must not be done twice.
                peer.abandon(address ->
                        address.retried() && serving(address.service()).anyMatch(Peer::isResponsive));
            }
        }
    }

    private Stream<Peer> serving(String service) {
        return members.values().stream().filter(peer -> peer.serves(service));
    }

    int count() {
        return members.size();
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
