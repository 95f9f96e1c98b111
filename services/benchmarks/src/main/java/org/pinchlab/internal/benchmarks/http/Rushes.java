package org.pinchlab.internal.benchmarks.http;

import static org.pinchlab.internal.benchmarks.Row.count;
import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.pinchlab.internal.benchmarks.ChildServer;
import org.pinchlab.internal.benchmarks.Options;
import org.pinchlab.internal.benchmarks.Report;
import org.pinchlab.internal.benchmarks.Row;
import org.pinchlab.internal.benchmarks.RunningJar;
import org.pinchlab.internal.benchmarks.StreamTables;
import org.pinchlab.internal.benchmarks.load.Load;
import org.pinchlab.internal.benchmarks.load.Replies;
import org.pinchlab.internal.benchmarks.load.Request;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.quantities.Json;

/** The rush before a deadline: alone, and beside the two kinds of request that take the most processor time. */
record Rushes(RunningJar server, Subject subject, Options options) {
    private record Stream(String name, double supply, double target, double duty) {}

    private static final double MOST_MILLIS = 50;
    /** The most that a design may have. */
    private static final int STREAMS = 200;

    private static final int SIGN_INS_AT_ONCE = 20;

    void measure(String database, Baseline baseline, boolean alsoBesideOthers, Report report) throws IOException {
        Replies alone = subject.rush();
        report.add(row(
                "Rush of " + count(options.students) + " students at " + count(options.rate) + "/s, " + database,
                alone,
                baseline.rush().map(bare -> "bare route: " + inWords(bare)).orElse(Baseline.NOT_RUN)));
        if (alsoBesideOthers) {
            report.add(beside("designs of " + STREAMS + " streams", design(), 1, alone, database));
            report.add(beside("sign-ins", signIn(), SIGN_INS_AT_ONCE, alone, database));
        }
    }

    private Row beside(String what, Request request, int atOnce, Replies alone, String database) throws IOException {
        CompletableFuture<Replies> running = CompletableFuture.supplyAsync(() -> {
            try {
                return Load.flatOut(server.process().port(), atOnce, List.of(request), options.timed());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Replies rush = subject.rush();
        Replies others = running.join();
        return Row.note(
                "The rush beside " + what + ", " + atOnce + " at a time, " + database,
                inWords(rush) + "; " + count(others.ok()) + " of those done"
                        + (others.errors() == 0 ? "" : ", " + others.errorsInWords()),
                "alone: p99 " + figure(alone.millis().p99()) + " ms");
    }

    private Request design() {
        List<Stream> streams = StreamTables.of(STREAMS, 0).streams().stream()
                .map(stream -> new Stream(stream.name(), stream.supply(), stream.target(), stream.duty()))
                .toList();
        return Request.post("/networks/design", server.token(), Json.bytes(Map.of("dtMin", 10, "streams", streams)));
    }

    private static Request signIn() {
        return Request.post(
                "/sessions", "", Json.bytes(Map.of("email", DemoCourse.STUDENT, "password", ChildServer.PASSWORD)));
    }

    private static Row row(String work, Replies rush, String baseline) {
        return new Row(
                work,
                "p99 under 50 ms, no errors",
                inWords(rush),
                baseline,
                Row.Met.of(rush.millis().p99() < MOST_MILLIS && rush.errors() == 0));
    }

    private static String inWords(Replies rush) {
        return "p50 %s, p99 %s, max %s ms, %s"
                .formatted(
                        figure(rush.millis().median()),
                        figure(rush.millis().p99()),
                        figure(rush.millis().max()),
                        rush.errorsInWords());
    }
}
