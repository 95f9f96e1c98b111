package org.pinchlab.internal.app;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.submission.Backlog;
import org.pinchlab.internal.cluster.Cluster;

/** A node's figures for Prometheus. docs/operations.md lists them. */
final class Metrics implements AutoCloseable {
    private static final Duration[] BUCKETS = LongStream.of(5, 10, 25, 50, 100, 250, 1000, 5000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);
    private static final long BACKLOG_SECONDS = 2;

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private final Map<List<String>, Timer> timers = new ConcurrentHashMap<>();
    private volatile Optional<Backlog> backlog = Optional.empty();
    private volatile Optional<Database> database = Optional.empty();

    Metrics(Bus bus) {
        List.of(
                        new JvmMemoryMetrics(),
                        collections,
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        bus.observe((address, nanos) -> time(nanos, "pinchlab.bus.requests", "address", address));
    }

    void request(String route, int status, long nanos) {
        time(nanos, "pinchlab.http.requests", "route", route, "status", String.valueOf(status));
    }

    private void time(long nanos, String... nameAndTags) {
        timers.computeIfAbsent(
                        List.of(nameAndTags),
                        key -> Timer.builder(key.get(0))
                                .tags(key.stream().skip(1).toArray(String[]::new))
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(nanos, TimeUnit.NANOSECONDS);
    }

    void watch(Cluster cluster) {
        Gauge.builder("pinchlab.cluster.members", cluster::members).register(registry);
        Gauge.builder("pinchlab.cluster.oldest", () -> cluster.isOldest() ? 1 : 0)
                .register(registry);
    }

    void watch(Database watched) {
        database = Optional.of(watched);
        Gauge.builder("pinchlab.database.waiting.writes", watched::waitingWrites)
                .register(registry);
        Gauge.builder("pinchlab.database.up", () -> backlog.isPresent() ? 1 : 0).register(registry);
        gauge("pinchlab.submissions.waiting", Backlog::waitingSubmissions);
        gauge("pinchlab.tasks.uncounted", Backlog::uncountedTasks);
    }

    private void gauge(String name, Function<Backlog, Number> figure) {
        Gauge.builder(name, () -> backlog.map(figure).orElse(Double.NaN)).register(registry);
    }

    /** A database that is away must not take the other figures with it. */
    void serve(RoutingContext context) {
        database.map(watched -> watched.read(Backlog::of).timeout(BACKLOG_SECONDS, TimeUnit.SECONDS))
                .orElseGet(Future::succeededFuture)
                .transform(read -> {
                    backlog = Optional.ofNullable(read.result());
                    return context.vertx().executeBlocking(registry::scrape, false);
                })
                .onComplete(
                        text -> context.response()
                                .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                                .end(text),
                        context::fail);
    }

    @Override
    public void close() {
        collections.close();
        registry.close();
    }
}
