package org.pinchlab.internal.classroom.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.bus.Topic;
import org.pinchlab.internal.classroom.db.Stored;

/**
 * Limits failed sign-ins. The tightest limit is on one account from one address, so that a stranger cannot easily lock
 * a student out, and a campus behind one address has room for its typing errors.
 */
final class SignInLimits {
    private record Limit(String key, int burst, Duration refill) {}

    /** Each node keeps its own counts, and tells the others what it adds. */
    record Failure(String origin, @Nullable String email, String client) {}

    private static final Topic<Failure> FAILED = new Topic<>("sign-in.failed", Failure.class);

    private final String origin = Stored.randomText(8);
    private volatile Consumer<Failure> others = failure -> {};
    private final Cache<Limit, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    void check(@Nullable String email, String client) {
        long nanos = buckets(email, client)
                .mapToLong(bucket -> bucket.estimateAbilityToConsume(1).getNanosToWaitForRefill())
                .max()
                .orElse(0);
        if (nanos > 0) {
            long seconds = Duration.ofNanos(nanos).toSeconds() + 1;
            throw new RefusedException(
                    Refusal.Reason.TOO_MANY,
                    "Too many failed sign-ins. Try again in " + seconds + " seconds.",
                    seconds);
        }
    }

    Future<Void> share(Bus bus) {
        others = failure -> bus.publish(FAILED, failure);
        return bus.listen(FAILED, failure -> {
            if (!failure.origin.equals(origin)) {
                count(failure.email, failure.client);
            }
        });
    }

    void recordFailure(@Nullable String email, String client) {
        count(email, client);
        others.accept(new Failure(origin, email, client));
    }

    private void count(@Nullable String email, String client) {
        buckets(email, client).forEach(bucket -> bucket.consumeIgnoringRateLimits(1));
    }

    private Stream<Bucket> buckets(@Nullable String email, String client) {
        Limit ofClient = new Limit(client, 100, Duration.ofSeconds(1));
        return (email == null
                        ? Stream.of(ofClient)
                        : Stream.of(
                                new Limit(client + " " + email, 10, Duration.ofSeconds(30)),
                                new Limit(email, 50, Duration.ofSeconds(10)),
                                ofClient))
                .map(limit -> buckets.get(
                        limit,
                        key -> Bucket.builder()
                                .addLimit(rate -> rate.capacity(key.burst).refillGreedy(1, key.refill))
                                .build()));
    }
}
