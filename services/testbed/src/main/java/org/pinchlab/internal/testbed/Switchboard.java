package org.pinchlab.internal.testbed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** Passes ports of a second loopback address on to the first, and can stop the traffic between two sets of processes. Linux only. */
public final class Switchboard implements AutoCloseable {
    public static final String ADDRESS = "127.0.0.2";

    private final List<ServerSocket> listeners = new ArrayList<>();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private final List<Node> nodes = new CopyOnWriteArrayList<>();
    private volatile Set<Node> oneSide = Set.of();

    public void connect(Node node, ClusterPlan.Member member) {
        nodes.add(node);
        for (int port : List.of(member.port(), member.busPort())) {
            try {
                ServerSocket listener = new ServerSocket(port, 50, InetAddress.getByName(ADDRESS));
                listeners.add(listener);
                inBackground(() -> {
                    while (!listener.isClosed()) {
                        Socket caller = listener.accept();
                        inBackground(() -> pass(caller, node, port));
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Nothing passes between these and the others, and no connection is closed: as when a network drops packets. */
    public void cut(Set<Node> side) {
        oneSide = side;
    }

    public void heal() {
        oneSide = Set.of();
    }

    private void pass(Socket caller, Node to, int port) throws IOException {
        try (caller) {
            Node from = owner(caller).orElse(to);
            waitWhileCut(from, to);
            try (Socket called = new Socket(InetAddress.getLoopbackAddress(), port)) {
                inBackground(() -> pump(called, caller, to, from));
                pump(caller, called, from, to);
            }
        }
    }

    private void pump(Socket source, Socket sink, Node from, Node to) throws IOException {
        sockets.add(source);
        try (sink) {
            sink.setTcpNoDelay(true);
            InputStream input = source.getInputStream();
            byte[] bytes = new byte[16 * 1024];
            int count;
            do {
                count = input.read(bytes);
                waitWhileCut(from, to);
                sink.getOutputStream().write(bytes, 0, Math.max(count, 0));
            } while (count >= 0);
        } finally {
            sockets.remove(source);
        }
    }

    private void waitWhileCut(Node from, Node to) {
        while (oneSide.contains(from) != oneSide.contains(to)) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    /** On loopback every caller has the same address, so it is known by the socket that its process holds. */
    private Optional<Node> owner(Socket caller) throws IOException {
        String ends = "\\s*\\d+: \\w+:%04X \\w+:%04X .*".formatted(caller.getPort(), caller.getLocalPort());
        Set<String> links = new HashSet<>();
        for (Path table : List.of(Path.of("/proc/self/net/tcp"), Path.of("/proc/self/net/tcp6"))) {
            if (Files.exists(table)) {
                Files.readAllLines(table).stream()
                        .filter(Pattern.compile(ends).asMatchPredicate())
                        .forEach(line -> links.add("socket:[" + line.strip().split("\\s+", -1)[9] + "]"));
            }
        }
        return nodes.stream().filter(node -> node.holdsAny(links)).findFirst();
    }

    private interface Io {
        void run() throws IOException;
    }

    private static void inBackground(Io work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException ended) {
                // One side has closed, and the other has been closed with it.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        heal();
        for (ServerSocket listener : listeners) {
            listener.close();
        }
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
