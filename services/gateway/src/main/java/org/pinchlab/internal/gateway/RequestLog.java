package org.pinchlab.internal.gateway;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.pinchlab.internal.bus.BoundedWorkers;
import org.pinchlab.internal.bus.RequestId;
import org.pinchlab.internal.bus.Seldom;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.quantities.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Gives each request an id, and notes how it ended. No header, query or body is logged, so no secret is. */
public final class RequestLog implements Handler<RoutingContext> {
    /** {@code route} is a pattern, so there are few of them. */
    public interface Observer {
        void ended(String route, int status, long nanos);
    }

    static final String ROUTE = "route";

    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
    private static final String HEADER = "X-Request-Id";
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9._-]{1,64}");
    private static final int LONGEST_PATH = 200;
    private static final int QUEUE = 10_000;

    private final boolean everything;
    private final Observer observer;
    private final Seldom unavailable = new Seldom();
    /** A log that nobody reads fast enough loses lines, and holds up no request. */
    private final BoundedWorkers writer;

    RequestLog(Vertx vertx, boolean everything, Observer observer) {
        this.everything = everything;
        this.observer = observer;
        this.writer = new BoundedWorkers(vertx, "request-log", 1, QUEUE);
    }

    @Override
    public void handle(RoutingContext context) {
        long start = System.nanoTime();
        String given = context.request().getHeader(HEADER);
        String id = given != null && ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        RequestId.set(id);
        context.response().putHeader(HEADER, id);
        context.addHeadersEndHandler(sent -> ended(context, id, System.nanoTime() - start));
        context.next();
    }

    private void ended(RoutingContext context, String id, long nanos) {
        int status = context.response().getStatusCode();
        HttpServerRequest request = context.request();
        String path = String.valueOf(request.path());
        if (path.startsWith("/health/")) {
            return;
        }
        observer.ended(context.get(ROUTE, "other"), status, nanos);
        if (everything || status == 500 || (status == 503 && unavailable.isDue())) {
            User user = new Call(context).user();
            Throwable failure = context.failure();
            writer.run(() -> {
                LOG.atLevel(status >= 500 ? Level.WARN : Level.INFO)
                        .log(
                                "request={} {} {} status={} ms={} account={}{}",
                                id,
                                Words.cut(request.method().name(), LONGEST_PATH),
                                Words.cut(path, LONGEST_PATH).replaceAll("[^!-~]", "?"),
                                status,
                                TimeUnit.NANOSECONDS.toMillis(nanos),
                                user == null ? "none" : user.id(),
                                status == 503 && failure != null ? " cause=" + failure.getMessage() : "");
                return id;
            });
        }
    }
}
