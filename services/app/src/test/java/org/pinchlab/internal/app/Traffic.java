package org.pinchlab.internal.app;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.pinchlab.internal.classroom.course.DemoCourse;

/**
 * Simulated students who submit at a fixed rate, to each gateway in turn, and note every reply. Like a browser behind a load
 * balancer, they send again under the same key after a failure, and leave out a gateway that does not answer.
 */
final class Traffic {
    static final int LIMIT = 3;
    static final String MISTAKE = "no-temperature-shift";

    /** {@code answer} is unique. {@code reply} is null for one that was sent without a key, failed, and so was not sent again. */
    record Sent(String assignment, String answer, Client.Reply reply, Instant began, Instant ended) {
        boolean isRight() {
            return answer.startsWith("7500");
        }

        boolean has(int status) {
            return reply != null && reply.status() == status;
        }
    }

    private static final long TIMEOUT_MILLIS = 6000;
    /** So many are sent at once for each student of the limited assignment, and race for its attempts. */
    private static final int RACE = LIMIT + 2;

    final Client instructor;
    final String limited;
    final Collection<Sent> sent = new ConcurrentLinkedQueue<>();

    private final Vertx vertx;
    private final List<Client> gateways;
    private final Set<Client> down = ConcurrentHashMap.newKeySet();
    private final List<String> tokens = new ArrayList<>();
    private final AtomicInteger serial = new AtomicInteger();
    private final AtomicInteger inHand = new AtomicInteger();
    private final List<Long> timers = new ArrayList<>();
    private int round;

    Traffic(Vertx vertx, List<Integer> ports, int students) {
        this.vertx = vertx;
        this.gateways = ports.stream()
                .map(port -> new Client(
                        WebClient.create(
                                vertx,
                                new WebClientOptions()
                                        .setDefaultHost("127.0.0.1")
                                        .setDefaultPort(port),
                                new PoolOptions().setHttp1MaxSize(400)),
                        Map.of()))
                .toList();
        this.instructor = gateways.get(0).as(DemoCourse.INSTRUCTOR);
        this.limited = instructor
                .post(
                        "/courses/demo/assignments",
                        Homework.form("four-streams", "'sameNumbers': true, 'attemptLimit': " + LIMIT))
                .id();
        while (tokens.size() < students) {
            instructor
                    .post("/assignments/" + limited + "/simulated-students", "{\"count\": 100}")
                    .ok()
                    .get("students")
                    .forEach(student -> tokens.add(student.get("token").asText()));
        }
    }

    /** The instructor's one session, on a gateway that answers. */
    Client staff() {
        return new Client(gateway(0).http(), instructor.headers());
    }

    void start(int perSecond) {
        timers.add(vertx.setPeriodic(2000L * RACE / perSecond, timer -> {
            String token = tokens.get(round++ % tokens.size());
            for (int i = 0; i < RACE; i++) {
                submit(limited, token);
                submit("warm-up", token);
            }
        }));
        timers.add(vertx.setPeriodic(
                500,
                timer -> down.forEach(gateway -> gateway.send(HttpMethod.GET, "/health/serving", "")
                        .onSuccess(reply -> down.removeIf(each -> each.equals(gateway) && reply.status() == 200)))));
    }

    void stop() {
        timers.forEach(vertx::cancelTimer);
        Await.until("the last replies", () -> inHand.get() == 0);
    }

    /** Until so many in a row that began after this call have had the status. */
    void await(int status, int count) {
        Instant from = Instant.now();
        Await.until(count + " replies of " + status, () -> {
            List<Sent> later = sent.stream()
                    .filter(each -> each.began.isAfter(from) && each.assignment.equals("warm-up"))
                    .toList();
            return later.size() >= count
                    && later.stream().skip(later.size() - count).allMatch(each -> each.has(status));
        });
    }

    private void submit(String assignment, String token) {
        int number = serial.incrementAndGet();
        String answer = "%s.0%07d kW".formatted(number % 3 == 0 ? "7500" : "3500", number);
        Instant began = Instant.now();
        inHand.incrementAndGet();
        send(assignment, token, number % 7 == 0 ? null : "key " + number, answer, number / 2)
                .onSuccess(reply -> {
                    sent.add(new Sent(assignment, answer, reply, began, Instant.now()));
                    inHand.decrementAndGet();
                });
    }

    private Future<Client.Reply> send(String assignment, String token, String key, String answer, int turn) {
        Client gateway = gateway(turn);
        Client student = gateway.with("Authorization", "Bearer " + token);
        return (key == null ? student : student.with("Idempotency-Key", key))
                .posting(
                        "/assignments/" + assignment + "/exercises/four-streams/submissions",
                        Client.answer("hotUtility", answer))
                .timeout(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .onFailure(unanswered -> down.add(gateway))
                .otherwiseEmpty()
                .compose(reply -> {
                    if (reply != null
                            && !(reply.status() == 503 && reply.headers().contains("Retry-After"))) {
                        return Future.succeededFuture(reply);
                    }
                    return key == null
                            ? Future.succeededFuture()
                            : vertx.timer(
                                            reply == null
                                                    ? 100
                                                    : 1000L
                                                            * Long.parseLong(reply.headers()
                                                                    .get("Retry-After")))
                                    .compose(waited -> send(assignment, token, key, answer, turn + 1));
                });
    }

    private Client gateway(int turn) {
        List<Client> up = gateways.stream().filter(each -> !down.contains(each)).toList();
        return up.isEmpty() ? gateways.get(turn % gateways.size()) : up.get(turn % up.size());
    }
}
