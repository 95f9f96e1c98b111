package org.pinchlab.internal.lti.calls;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.WriteStream;
import org.jspecify.annotations.Nullable;

/** Gathers a reply's body, and fails one that is too long. */
final class BoundedBody implements WriteStream<Buffer> {
    private final Buffer body = Buffer.buffer();
    private final int limit;

    BoundedBody(int limit) {
        this.limit = limit;
    }

    Buffer buffer() {
        return body;
    }

    @Override
    public Future<Void> write(Buffer data) {
        if (body.length() + data.length() > limit) {
            return Future.failedFuture(
                    CallFailure.passing("The platform's reply is longer than the limit of " + limit / 1024 + " KiB."));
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
