package org.pinchlab.internal.bus;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.internal.VertxBootstrap;
import io.vertx.core.spi.VertxServiceProvider;
import io.vertx.core.spi.context.storage.ContextLocal;
import org.jspecify.annotations.Nullable;

/** The id of the HTTP request that the running code serves. It follows the request over the bus, for the logs. */
public final class RequestId implements VertxServiceProvider {
    private static final ContextLocal<String> ID = ContextLocal.registerLocal(String.class);

    /** Being a provider has this class loaded before Vert.x starts, which a context's local value needs. */
    @Override
    public void init(VertxBootstrap bootstrap) {}

    public static @Nullable String current() {
        Context context = Vertx.currentContext();
        return context == null ? null : ID.get(context);
    }

    /** Only for a context that Vert.x has made for one request or message. */
    public static void set(@Nullable String id) {
        if (id != null) {
            ID.put(Vertx.currentContext(), id);
        }
    }
}
