package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Routes requests, applies faults and records violations. A handler that throws IOException drops the connection. */
final class Server implements AutoCloseable {
    private static final Duration LONGEST_FAULT = Duration.ofMinutes(2);

    private record Route(
            String method, Pattern path, @Nullable Service service, Function<Request, Reply> handler) {}

    final Faults faults = new Faults();
    final List<String> violations = new CopyOnWriteArrayList<>();
    private final List<Route> routes = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "mock-platform");
        thread.setDaemon(true);
        return thread;
    });
    private final HttpServer http;

    Server() {
        // Otherwise each body waits some 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 256);
        } catch (IOException noPort) {
            throw new UncheckedIOException(noPort);
        }
        http.setExecutor(threads);
        http.createContext("/", this::handle);
        // The thread that accepts connections is a daemon only if the one that starts it is.
        CompletableFuture.runAsync(http::start, threads).join();
    }

    int port() {
        return http.getAddress().getPort();
    }

    void route(String method, String path, Function<Request, Reply> handler) {
        route(method, path, null, handler);
    }

    void route(String method, String path, @Nullable Service service, Function<Request, Reply> handler) {
        routes.add(new Route(
                method, Pattern.compile(path.replace(".", "\\.").replace("%s", "(\\d{1,9})")), service, handler));
    }

    void note(String where, Refusal refusal) {
        if (refusal.violation) {
            violations.add(where + ": " + refusal.getMessage());
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        String method = exchange.getRequestMethod();
        URI uri = exchange.getRequestURI();
        String body = new String(exchange.getRequestBody().readNBytes(1 << 20), UTF_8);
        for (Route route : routes) {
            Matcher path = route.path().matcher(uri.getRawPath());
            if (route.method().equals(method) && path.matches()) {
                List<Integer> numbers = IntStream.rangeClosed(1, path.groupCount())
                        .mapToObj(group -> Integer.valueOf(path.group(group)))
                        .toList();
                serve(exchange, route, new Request(method, uri, exchange.getRequestHeaders(), body, numbers));
                return;
            }
        }
        // Browsers ask for icons. Only a stray call to an LTI address is the tool's doing.
        if (uri.getRawPath().matches("/(api|mod|login|courses)/.*")) {
            violations.add(method + " " + uri + ": no such endpoint");
        }
        send(exchange, Reply.json(404, Map.of("error", "No such endpoint")));
    }

    private void serve(HttpExchange exchange, Route route, Request request) throws IOException {
        Service service = route.service();
        Fault fault = service == null ? null : faults.arrive(service);
        if (fault instanceof Fault.Status status) {
            send(exchange, new Reply(status.status(), status.headers(), status.body()));
        } else if (fault instanceof Fault.EndlessBody) {
            pour(exchange);
        } else {
            if (fault instanceof Fault.Held held) {
                await(held.until());
            }
            Reply reply = answer(route, request);
            if (fault instanceof Fault.LostReply) {
                throw new IOException("The reply is lost");
            }
            send(
                    exchange,
                    fault instanceof Fault.NextLink next ? reply.with("Link", Roster.link(next.url(), "next")) : reply);
        }
    }

    private Reply answer(Route route, Request request) {
        String where = request.method() + " " + request.uri().getRawPath();
        try {
            return route.handler().apply(request);
        } catch (Refusal refusal) {
            note(where, refusal);
            return Reply.json(refusal.status, Map.of("error", String.valueOf(refusal.getMessage())));
        } catch (RuntimeException unforeseen) {
            // Recorded so that it cannot pass for a planned fault.
            violations.add(where + ": " + unforeseen);
            return Reply.json(500, Map.of("error", unforeseen.toString()));
        }
    }

    private static void send(HttpExchange exchange, Reply reply) throws IOException {
        byte[] body = reply.body().getBytes(UTF_8);
        reply.headers().forEach(exchange.getResponseHeaders()::set);
        exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        if (body.length > 0) {
            exchange.getResponseBody().write(body);
        }
        exchange.close();
    }

    private static void pour(HttpExchange exchange) throws IOException {
        byte[] spaces = " ".repeat(8192).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, 0);
        Instant end = Instant.now().plus(LONGEST_FAULT);
        while (Instant.now().isBefore(end)) {
            exchange.getResponseBody().write(spaces);
        }
        throw new IOException("The caller never hung up");
    }

    private static void await(CountDownLatch latch) throws IOException {
        try {
            if (!latch.await(LONGEST_FAULT.toSeconds(), TimeUnit.SECONDS)) {
                throw new IOException("The latch never opened");
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new IOException(closing);
        }
    }
}
