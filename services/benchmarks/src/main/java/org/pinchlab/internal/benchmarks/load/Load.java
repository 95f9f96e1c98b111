package org.pinchlab.internal.benchmarks.load;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Sends requests in turn to a port on loopback, from the calling thread alone. */
public final class Load implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int BUFFER = 1 << 16;

    private final Selector selector = Selector.open();
    private final List<Connection> connections = new ArrayList<>();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER);
    private final Replies.Tally tally = new Replies.Tally();
    private final List<Request> requests;
    private final long start;
    private int sent;

    private Load(int port, int count, List<Request> requests) throws IOException {
        this.requests = requests;
        for (int i = 0; i < count; i++) {
            connections.add(new Connection(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), selector));
        }
        this.start = System.nanoTime();
    }

    /** Each connection sends its next request as soon as it has a reply. */
    public static Replies flatOut(int port, int connections, List<Request> requests, Duration time) throws IOException {
        try (Load load = new Load(port, connections, requests)) {
            return load.closedLoop(() -> load.elapsed() < time.toNanos());
        }
    }

    /** The same, until each request has been sent once. */
    public static Replies once(int port, int connections, List<Request> requests) throws IOException {
        try (Load load = new Load(port, connections, requests)) {
            return load.closedLoop(() -> load.sent < requests.size());
        }
    }

    /** Requests leave on time whether or not earlier ones are answered, and are timed from when they were due. */
    public static Replies atRate(int port, int connections, List<Request> requests, int perSecond, Duration time)
            throws IOException {
        try (Load load = new Load(port, connections, requests)) {
            return load.openLoop(TimeUnit.SECONDS.toNanos(1) / perSecond, perSecond * time.toSeconds());
        }
    }

    private Replies closedLoop(BooleanSupplier more) throws IOException {
        Consumer<Connection> next = connection -> {
            if (connection.isIdle() && more.getAsBoolean()) {
                send(connection, System.nanoTime());
            }
        };
        connections.forEach(next);
        return finish(next);
    }

    private Replies openLoop(long period, long total) throws IOException {
        // A selector's own time-out is in whole milliseconds, which would make requests late.
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try {
            long first = System.nanoTime() + period;
            var unused = clock.scheduleAtFixedRate(
                    selector::wakeup, first - System.nanoTime(), period, TimeUnit.NANOSECONDS);
            while (sent < total) {
                poll(connection -> {});
                while (sent < total && first + sent * period <= System.nanoTime()) {
                    send(connections.get(sent % connections.size()), first + sent * period);
                }
            }
        } finally {
            clock.shutdownNow();
        }
        return finish(connection -> {});
    }

    private void send(Connection connection, long dueAt) {
        connection.send(requests.get(sent++ % requests.size()).into(buffer), dueAt, tally);
    }

    private int poll(Consumer<Connection> afterReading) throws IOException {
        return selector.select(
                key -> {
                    Connection connection = (Connection) key.attachment();
                    connection.read(buffer, tally);
                    afterReading.accept(connection);
                },
                1000);
    }

    private Replies finish(Consumer<Connection> afterReading) throws IOException {
        long lastHeard = elapsed();
        while (tally.count() < sent && elapsed() - lastHeard < PATIENCE.toNanos()) {
            if (poll(afterReading) > 0) {
                lastHeard = elapsed();
            }
        }
        connections.forEach(connection -> connection.abandon(tally));
        return tally.since(start);
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    @Override
    public void close() throws IOException {
        connections.forEach(connection -> connection.abandon(tally));
        selector.close();
    }
}
