package org.pinchlab.internal.bus;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import io.vertx.core.eventbus.Message;
import java.util.function.Consumer;
import java.util.function.Function;

/** The event bus with types. Make one for each Vert.x instance. */
public final class Bus {
    private static final int TRIES = 3;
    private static final long PAUSE_MILLIS = 100;

    private final Vertx vertx;

    public Bus(Vertx vertx) {
        this.vertx = vertx;
        vertx.eventBus().registerCodec(new RecordCodec());
    }

    /** Answers requests on the calling verticle's thread. A failure reaches the sender as a {@link Refusal}. */
    public <Q, R> Future<Void> serve(Address<Q, R> address, Function<Q, Future<R>> handler) {
        return vertx.eventBus()
                .consumer(
                        address.name(),
                        message -> Future.succeededFuture(message.body())
                                .compose(body -> handler.apply(address.request().cast(body)))
                                .onComplete(
                                        reply -> message.reply(reply, options()),
                                        failure -> message.reply(Refusal.of(failure), options())))
                .completion();
    }

    /** As {@link #serve}, for a handler that has its answer at once. */
    public <Q, R> Future<Void> answer(Address<Q, R> address, Function<Q, R> handler) {
        return serve(address, request -> Future.succeededFuture(handler.apply(request)));
    }

    /** Tells every listener. It may be lost or come twice, so it must be no more than a reason to look. */
    public <E> void publish(Topic<E> topic, E event) {
        vertx.eventBus().publish(topic.name(), event, options());
    }

    public <E> Future<Void> listen(Topic<E> topic, Consumer<E> listener) {
        return vertx.eventBus()
                .consumer(topic.name(), message -> listener.accept(topic.event().cast(message.body())))
                .completion();
    }

    public <Q, R> Future<R> request(Address<Q, R> address, Q request) {
        return send(address, request, address.retried() ? TRIES : 1).map(reply -> {
            if (reply.body() instanceof Refusal refusal) {
                throw refusal.toException();
            }
            return address.reply().cast(reply.body());
        });
    }

    private <Q> Future<Message<Object>> send(Address<Q, ?> address, Q request, int tries) {
        return vertx.eventBus()
                .request(
                        address.name(),
                        request,
                        options().setSendTimeout(address.timeout().toMillis()))
                .recover(lost -> tries > 1
                        ? vertx.timer(PAUSE_MILLIS).compose(waited -> send(address, request, tries - 1))
                        : Future.failedFuture(new RefusedException(
                                Refusal.Reason.UNAVAILABLE,
                                "The service at " + address.name() + " did not answer. Try again shortly.",
                                1)));
    }

    private static DeliveryOptions options() {
        return new DeliveryOptions().setCodecName(RecordCodec.NAME);
    }
}
