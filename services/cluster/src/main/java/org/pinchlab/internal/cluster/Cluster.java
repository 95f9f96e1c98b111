package org.pinchlab.internal.cluster;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.eventbus.EventBusOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This node's place in a cluster. Joining and leaving block. */
public final class Cluster {
    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

    private final Vertx vertx;
    private final Peers peers;
    private final Bus bus;
    private final Inbox inbox;
    private volatile List<String> members = List.of();
    private volatile boolean oldest;

    private Cluster(Vertx vertx) {
        this.vertx = vertx;
        this.peers = new Peers(vertx);
        this.bus = new Bus(vertx, peers);
        this.inbox = new Inbox(vertx, bus);
    }

    /** Closing its Vert.x leaves the cluster. */
    public static Cluster join(ClusterSettings settings, VertxOptions options) {
        settings.keys().check();
        requireFree(settings.host(), settings.port());
        requireFree(settings.host(), settings.busPort());
        options.setEventBusOptions(settings.keys()
                .secure(new EventBusOptions()
                        .setHost(settings.host().getHostAddress())
                        .setPort(settings.busPort())
                        .setClusterPublicHost(settings.advertised().getHostAddress())
                        .setClusterPublicPort(settings.busPort())
                        .setConnectTimeout(3000)
                        .setClusterPingInterval(2000)
                        .setClusterPingReplyInterval(8000)));
        Directory manager = new Directory(settings);
        Cluster cluster = new Cluster(Vertx.builder()
                .with(options)
                .withClusterManager(manager)
                .buildClustered()
                .recover(cause -> Future.failedFuture(
                        new InvalidInputException("", "cannot join the cluster: " + cause.getMessage())))
                .await());
        cluster.listen(manager);
        return cluster;
    }

    private static void requireFree(InetAddress host, int port) {
        try {
            new ServerSocket(port, 1, host).close();
        } catch (IOException e) {
            throw new InvalidInputException(
                    "", "cannot listen on %s port %d: %s".formatted(host.getHostAddress(), port, e.getMessage()));
        }
    }

    private void listen(Directory directory) {
        vertx.deployVerticle(context -> {
                    vertx.setPeriodic(1, Peers.LOOK_MILLIS, timer -> look(directory));
                    return vertx.eventBus()
                            .consumer(Inbox.of(directory.getNodeId()), inbox::receive)
                            .completion();
                })
                .await();
    }

    private void look(Directory directory) {
        if (!directory.isActive()) {
            return;
        }
        Map<String, String> listed = directory.members();
        List<String> places = List.copyOf(listed.values());
        if (!places.equals(members)) {
            LOG.info("The cluster's members, oldest first: {}", String.join(", ", places));
        }
        members = places;
        oldest = List.copyOf(listed.keySet()).indexOf(directory.getNodeId()) == 0;
        listed.remove(directory.getNodeId());
        peers.look(listed, directory::forget);
    }

    public Vertx vertx() {
        return vertx;
    }

    public Bus bus() {
        return bus;
    }

    /** With this one. */
    public int members() {
        return members.size();
    }

    /** The oldest member is the one that admits and drops the others. */
    public boolean isOldest() {
        return oldest;
    }

    /** Lets the others use what this node serves. */
    public void offer() {
        inbox.offer(bus.served());
    }

    /** Has the others send no more, and waits for the requests in hand. */
    public void withdraw(Duration patience) {
        inbox.offer(Set.of());
        long start = System.nanoTime();
        long noticed = Duration.ofMillis(3 * Peers.LOOK_MILLIS).toNanos();
        while (System.nanoTime() - start < (inbox.inHand() > 0 ? patience.toNanos() : noticed)) {
            LockSupport.parkNanos(noticed / 20);
        }
    }
}
