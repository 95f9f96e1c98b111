package org.pinchlab.internal.app;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A stream of server-sent events, which the Web Client would wait for ever to finish. */
record Events(HttpResponse<Stream<String>> response, Iterator<String> lines) implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Events open(int port, Client user, String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1" + path));
        user.headers().forEach(request::header);
        HttpResponse<Stream<String>> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines())
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
        return new Events(response, response.body().iterator());
    }

    /** The data of the next event of this kind; empty if the stream ends first. */
    Optional<String> next(String event) {
        return CompletableFuture.supplyAsync(() -> {
                    while (lines.hasNext()) {
                        if (lines.next().equals("event: " + event)) {
                            return Optional.of(lines.next().substring("data: ".length()));
                        }
                    }
                    return Optional.<String>empty();
                })
                .orTimeout(60, TimeUnit.SECONDS)
                .join();
    }

    @Override
    public void close() {
        response.body().close();
    }
}
