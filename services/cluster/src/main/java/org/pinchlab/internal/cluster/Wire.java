package org.pinchlab.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.quantities.Json;

/** Records between nodes: the type's name and the JSON, a line each. A batch's items differ in type, so each has its two lines. */
final class Wire {
    /** Beyond this, reading a message would hold up an event loop. */
    private static final int LARGE = 16 * 1024;

    private Wire() {}

    /** Its size is not known beforehand, so this is never done on an event loop. */
    static Future<byte[]> encoded(Vertx vertx, Object message) {
        return offLoop(vertx, true, () -> encode(message));
    }

    static Future<Object> decoded(Vertx vertx, byte[] bytes) {
        return offLoop(vertx, bytes.length > LARGE, () -> decode(bytes));
    }

    private static <T> Future<T> offLoop(Vertx vertx, boolean large, Supplier<T> work) {
        return large && Context.isOnEventLoopThread()
                ? vertx.executeBlocking(work::get, false)
                : Future.succeededFuture().map(now -> work.get());
    }

    static byte[] encode(Object message) {
        return lines(message).getBytes(UTF_8);
    }

    private static String lines(Object message) {
        return message.getClass().getName() + "\n"
                + (message instanceof Batch batch
                        ? batch.items().stream().map(Wire::lines).collect(Collectors.joining("\n"))
                        : Json.write(message));
    }

    static Object decode(byte[] bytes) {
        List<String> lines = new String(bytes, UTF_8).lines().toList();
        if (!lines.get(0).equals(Batch.class.getName())) {
            return decode(lines, 0);
        }
        return new Batch(IntStream.range(0, lines.size() / 2)
                .mapToObj(item -> decode(lines, 2 * item + 1))
                .toList());
    }

    private static Record decode(List<String> lines, int first) {
        return Json.read(lines.get(first + 1), ownRecord(lines.get(first)));
    }

    /** The wire must not be able to name any class on the class path. */
    private static Class<? extends Record> ownRecord(String name) {
        try {
            Class<?> type = Class.forName(name, false, Wire.class.getClassLoader());
            if (name.startsWith("org.pinchlab.") && type.isRecord()) {
                return type.asSubclass(Record.class);
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Unknown message type " + name, e);
        }
        throw new IllegalArgumentException("Not a message type: " + name);
    }
}
