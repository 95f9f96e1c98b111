package org.pinchlab.internal.bus;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import io.vertx.core.eventbus.Message;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** The event bus with types. A request stays in its process if something there serves it. Make one for each Vert.x instance. */
public final class Bus {
    private static final int TRIES = 3;
    private static final long PAUSE_MILLIS = 100;

    /** {@code expiry} is when its sender stops waiting, by {@link System#nanoTime}. */
    public record Envelope(Object request, @Nullable String requestId, long expiry) {}

    private final Vertx vertx;
    private final OtherNodes others;
    private final Set<String> served = ConcurrentHashMap.newKeySet();
    private volatile ObjLongConsumer<String> observer = (address, nanos) -> {};

    public Bus(Vertx vertx) {
        this(vertx, OtherNodes.NONE);
    }

    public Bus(Vertx vertx, OtherNodes others) {
        this.vertx = vertx;
        this.others = others;
        vertx.eventBus().registerCodec(new LocalCodec());
    }

    /** Answers requests on the calling verticle's thread. A failure reaches the sender as a {@link Refusal}. */
    public <Q, R> Future<Void> serve(Address<Q, R> address, Function<Q, Future<R>> handler) {
        return vertx.eventBus()
                .<Envelope>localConsumer(address.name(), message -> {
                    Envelope envelope = message.body();
                    // Work that nobody waits for any more would keep an overloaded service from catching up.
                    if (System.nanoTime() - envelope.expiry < 0) {
                        long start = System.nanoTime();
                        RequestId.set(envelope.requestId);
                        Future.succeededFuture(envelope.request)
                                .compose(body -> handler.apply(address.request().cast(body)))
                                .andThen(either -> observer.accept(address.name(), System.nanoTime() - start))
                                .onComplete(
                                        reply -> message.reply(reply, options()),
                                        failure -> message.reply(Refusal.of(failure), options()));
                    }
                })
                .completion()
                .onSuccess(registered -> served.add(address.name()));
    }

    /** As {@link #serve}, for a handler that has its answer at once. */
    public <Q, R> Future<Void> answer(Address<Q, R> address, Function<Q, R> handler) {
        return serve(address, request -> Future.succeededFuture(handler.apply(request)));
    }

    /** Tells every listener. It may be lost or come twice, so it must be no more than a reason to look. */
    public <E> void publish(Topic<E> topic, E event) {
        publishHere(topic.name(), event);
        others.publish(topic.name(), event);
    }

    public void publishHere(String topic, Object event) {
        vertx.eventBus().publish(topic, event, options());
    }

    public <E> Future<Void> listen(Topic<E> topic, Consumer<E> listener) {
        return vertx.eventBus()
                .localConsumer(
                        topic.name(), message -> listener.accept(topic.event().cast(message.body())))
                .completion()
                .onSuccess(registered -> served.add(topic.name()));
    }

    /** It is told the address of each request that this process has answered, and the nanoseconds that took. */
    public void observe(ObjLongConsumer<String> newObserver) {
        observer = newObserver;
    }

    /** The addresses and topics that this process takes. */
    public Set<String> served() {
        return Set.copyOf(served);
    }

    public <Q, R> Future<R> request(Address<Q, R> address, Q request) {
        return send(address, request, address.retried() ? TRIES : 1).map(reply -> {
            if (reply instanceof Refusal refusal) {
                throw refusal.toException();
            }
            return address.reply().cast(reply);
        });
    }

    /** One try, within this process. The reply may be a {@link Refusal}. */
    public Future<Object> requestHere(String address, Object request, Duration timeout) {
        return vertx.eventBus()
                .request(
                        address,
                        new Envelope(request, RequestId.current(), System.nanoTime() + timeout.toNanos()),
                        options().setSendTimeout(timeout.toMillis()))
                .map(Message::body);
    }

    private <Q> Future<Object> send(Address<Q, ?> address, Q request, int tries) {
        return (served.contains(address.name())
                        ? requestHere(address.name(), request, address.timeout())
                        : others.request(address, request))
                .recover(lost -> tries > 1
                        ? vertx.timer(PAUSE_MILLIS).compose(waited -> send(address, request, tries - 1))
                        : Future.failedFuture(new RefusedException(
                                Refusal.Reason.UNAVAILABLE,
                                "The " + address.service() + " service did not answer. Try again shortly.",
                                1)));
    }

    private static DeliveryOptions options() {
        return new DeliveryOptions().setCodecName(LocalCodec.NAME).setLocalOnly(true);
    }
}
