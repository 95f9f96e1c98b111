package org.pinchlab.internal.bus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.eventbus.MessageCodec;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.internal.quantities.Json;

/** Hands a record over as it is within one JVM, and as JSON between nodes. */
final class RecordCodec implements MessageCodec<Object, Object> {
    static final String NAME = "pinchlab-record";

    @Override
    public void encodeToWire(Buffer buffer, Object message) {
        byte[] bytes = encode(message).getBytes(UTF_8);
        buffer.appendInt(bytes.length).appendBytes(bytes);
    }

    /** The type's name and the JSON, a line each. A batch's items differ in type, so each has its own two lines. */
    private static String encode(Object message) {
        return message.getClass().getName() + "\n"
                + (message instanceof Batch batch
                        ? batch.items().stream().map(RecordCodec::encode).collect(Collectors.joining("\n"))
                        : Json.write(message));
    }

    @Override
    public Object decodeFromWire(int position, Buffer buffer) {
        int start = position + Integer.BYTES;
        List<String> lines =
                buffer.getString(start, start + buffer.getInt(position)).lines().toList();
        if (!lines.get(0).equals(Batch.class.getName())) {
            return decode(lines, 0);
        }
        return new Batch(IntStream.range(0, lines.size() / 2)
                .mapToObj(item -> decode(lines, 2 * item + 1))
                .toList());
    }

    private static Record decode(List<String> lines, int first) {
        Class<?> type = ownRecord(lines.get(first));
        return (Record) Json.read(lines.get(first + 1), type);
    }

    /** The wire must not be able to name any class on the class path. */
    private static Class<?> ownRecord(String name) {
        try {
            Class<?> type = Class.forName(name, false, RecordCodec.class.getClassLoader());
            if (name.startsWith("org.pinchlab.") && type.isRecord()) {
                return type;
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("Unknown message type " + name, e);
        }
        throw new IllegalArgumentException("Not a message type: " + name);
    }

    @Override
    public Object transform(Object message) {
        return message;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public byte systemCodecID() {
        return -1;
    }
}
