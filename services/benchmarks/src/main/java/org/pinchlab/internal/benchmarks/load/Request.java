package org.pinchlab.internal.benchmarks.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;

/** A request's bytes, made beforehand. Only its idempotency key is new at each sending. */
public final class Request {
    private static final AtomicLong KEYS = new AtomicLong();
    private static final byte[] END_OF_HEAD = "\r\n\r\n".getBytes(US_ASCII);
    /** Odd, so that keys never repeat, and large, so that they scatter over an index as a browser's random ones do. */
    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private final byte[] head;
    private final byte[] body;

    private Request(String method, String path, String token, byte[] body) {
        this.head = String.join(
                        "\r\n",
                        method + " /api/v1" + path + " HTTP/1.1",
                        "Host: 127.0.0.1",
                        "Authorization: Bearer " + token,
                        "Content-Type: application/json",
                        "Accept-Language: en",
                        "Content-Length: " + body.length,
                        "Idempotency-Key: ")
                .getBytes(US_ASCII);
        this.body = body;
    }

    public static Request post(String path, String token, byte[] body) {
        return new Request("POST", path, token, body);
    }

    public static Request get(String path, String token) {
        return new Request("GET", path, token, new byte[0]);
    }

    ByteBuffer into(ByteBuffer buffer) {
        byte[] key = Long.toHexString(KEYS.incrementAndGet() * SCATTER).getBytes(US_ASCII);
        return buffer.clear().put(head).put(key).put(END_OF_HEAD).put(body).flip();
    }
}
