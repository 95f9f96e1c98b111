package org.pinchlab.internal.bus;

import io.vertx.core.Future;

/** The rest of a cluster, as the bus needs it. */
public interface OtherNodes {
    /** For one process. */
    OtherNodes NONE = new OtherNodes() {
        @Override
        public Future<Object> request(Address<?, ?> address, Object request) {
            return Future.failedFuture("Nothing serves " + address.name());
        }

        @Override
        public void publish(String topic, Object event) {}
    };

    /** Gives the reply, which may be a {@link Refusal}. It fails only if no answer came. */
    Future<Object> request(Address<?, ?> address, Object request);

    void publish(String topic, Object event);
}
