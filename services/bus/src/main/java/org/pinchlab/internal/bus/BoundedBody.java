package org.pinchlab.internal.bus;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.WriteStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers an HTTP reply's body, and fails one that is too long. The Web Client's own codecs take any size. */
public final class BoundedBody implements WriteStream<Buffer> {
    private final Buffer body = Buffer.buffer();
    private final int limit;
    private final Supplier<Exception> tooLong;

    public BoundedBody(int limit, Supplier<Exception> tooLong) {
        this.limit = limit;
        this.tooLong = tooLong;
    }

    public Buffer buffer() {
        return body;
    }

    @Override
    public Future<Void> write(Buffer data) {
        if (body.length() + data.length() > limit) {
            return Future.failedFuture(tooLong.get());
        }
        body.appendBuffer(data);
        return Future.succeededFuture();
    }

    @Override
    public Future<Void> end() {
        return Future.succeededFuture();
    }

    @Override
    public boolean writeQueueFull() {
        return false;
    }

    @Override
    public WriteStream<Buffer> setWriteQueueMaxSize(int size) {
        return this;
    }

    @Override
    public WriteStream<Buffer> exceptionHandler(@Nullable Handler<Throwable> handler) {
        return this;
    }

    @Override
    public WriteStream<Buffer> drainHandler(@Nullable Handler<Void> handler) {
        return this;
    }
}
