package org.pinchlab.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Json;

/** Times each of the dashboard's queries on one large course, at two sizes, beside a recount. See docs/performance.md. */
public final class DashboardBenchmark {
    private static final int SIMULATED = 200;
    private static final int COPIES = 10;
    private static final int SUBMISSIONS = 1_000_000;
    private static final int WARM_UPS = 3;
    private static final int RUNS = 15;
    private static final int RECOUNTS = 3;
    private static final String INSIGHTS = "/courses/demo/insights";
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    private interface Work {
        Object run() throws IOException, InterruptedException;
    }

    private record Timing(double median, double slowest) {}

    private final Path jar;
    private final Path data;
    private final Jdbi database;

    private DashboardBenchmark(Path jar, Path data) {
        this.jar = jar;
        this.data = data;
        this.database = Jdbi.create("jdbc:sqlite:" + data.resolve("pinchlab.db"));
    }

    /** Takes the jar, and optionally a folder in which the data are kept for the next run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path data =
                arguments.length > 1 ? Path.of(arguments[1]) : Scratch.create().path();
        DashboardBenchmark benchmark = new DashboardBenchmark(Path.of(arguments[0]), data);
        try {
            if (!Files.exists(data.resolve("pinchlab.db"))) {
                benchmark.simulate();
                benchmark.database.useHandle(handle -> Copies.ofStudents(handle, COPIES));
                benchmark.measure();
                benchmark.database.useHandle(handle -> Copies.ofAttempts(handle, SUBMISSIONS));
            }
            benchmark.measure();
        } finally {
            if (arguments.length == 1) {
                new Scratch(data).close();
            }
        }
    }

    private void simulate() throws IOException, InterruptedException {
        try (RunningJar server = new RunningJar(jar, data)) {
            List<Map<String, String>> exercises = server.json("/courses/demo/exercises").findValuesAsText("id").stream()
                    .map(id -> Map.of("id", id))
                    .toList();
            String id = server.post("/courses/demo/assignments", Map.of("title", "Everything", "exercises", exercises))
                    .path("id")
                    .asText();
            server.simulate(Stream.concat(
                            Stream.of("--assignment=" + id, "--students=" + SIMULATED, "--noise=0.5", "--absent=0"),
                            Stream.of(Mistake.values()).map(mistake -> "--mistake=" + mistake.id() + "=0.2"))
                    .toArray(String[]::new));
        }
    }

    private void measure() throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%n%,d submissions%n", database.withHandle(Copies::count));
        try (RunningJar server = new RunningJar(jar, data)) {
            Instant start = Instant.now();
            while (server.json(INSIGHTS + "/mistakes").path("uncounted").asInt() > 0) {
                if (Instant.now().isAfter(start.plus(PATIENCE))) {
                    throw new IOException("The counting did not end");
                }
                Thread.sleep(2000);
            }
            System.out.printf(
                    Locale.ROOT,
                    "Counted in %d s%n",
                    Duration.between(start, Instant.now()).toSeconds());
            System.out.printf(Locale.ROOT, "%-62s %10s %10s%n", "", "Median, ms", "Slowest");
            queries(server);
            System.out.printf(
                    Locale.ROOT,
                    "Live heap after counting and all queries: %d MB%n",
                    server.process().liveMegabytes());
            recount(server);
        }
    }

    private void queries(RunningJar server) throws IOException, InterruptedException {
        String assignment = assignment();
        String commonest =
                server.json(INSIGHTS + "/mistakes").at("/mistakes/0/id").asText();
        List<String> exercises =
                server.json("/assignments/" + assignment).path("exercises").findValuesAsText("id");
        Map<String, String> scopes = new LinkedHashMap<>(Map.of("course", ""));
        scopes.put("assignment", "?assignment=" + assignment);
        scopes.put("exercise", "?assignment=" + assignment + "&exercise=" + exercises.get(1));
        for (Map.Entry<String, String> scope : scopes.entrySet()) {
            for (String query : List.of("mistakes", "mistakes/" + commonest, "students", "activity")) {
                print(
                        query + ", " + scope.getKey(),
                        time(() -> server.get(INSIGHTS + "/" + query + scope.getValue()), WARM_UPS, RUNS));
            }
        }
        List<Timing> reports = new ArrayList<>();
        for (String exercise : exercises) {
            reports.add(time(
                    () -> server.get(INSIGHTS + "/assignments/" + assignment + "/exercises/" + exercise),
                    WARM_UPS,
                    RUNS));
        }
        reports.sort(Comparator.comparingDouble(Timing::median));
        print("items, clusters and matches, middle exercise", reports.get(reports.size() / 2));
        print(
                "the same, the worst of all exercises",
                new Timing(
                        reports.get(reports.size() - 1).median,
                        reports.stream().mapToDouble(Timing::slowest).max().orElseThrow()));
        print(
                "the assignment's named mistakes",
                time(() -> server.get("/assignments/" + assignment + "/mistakes"), WARM_UPS, RUNS));
        String token = sessionOfBusiestStudent();
        String student = Json.read(server.getAs(token, "/sessions/current"), JsonNode.class)
                .at("/user/id")
                .asText();
        print(
                "students/ID, busiest student",
                time(() -> server.get(INSIGHTS + "/students/" + student), WARM_UPS, RUNS));
        print(
                "own mistakes, busiest student",
                time(() -> server.getAs(token, "/courses/demo/own-mistakes"), WARM_UPS, RUNS));
    }

    /** The baseline, which also shows that the tallies are right at this size. */
    private void recount(RunningJar server) throws IOException, InterruptedException {
        Supplier<List<String>> counted = () -> database.withHandle(
                handle -> handle.select("""
                SELECT mistake_id || ' ' || COUNT(DISTINCT account_id) || ' ' || COUNT(DISTINCT id)
                FROM named_mistake JOIN submission ON id = submission_id GROUP BY mistake_id ORDER BY 1
                """).mapTo(String.class).list());
        List<String> served = server.json("/assignments/" + assignment() + "/mistakes")
                .path("mistakes")
                .valueStream()
                .map(count ->
                        count.path("id").asText() + " " + count.path("students") + " " + count.path("submissions"))
                .sorted()
                .toList();
        if (!served.equals(counted.get())) {
            throw new IOException("The tallies differ from a recount");
        }
        print("baseline: the named mistakes, recounted by SQL (equal)", time(counted::get, 0, RECOUNTS));
    }

    private String assignment() {
        return database.withHandle(handle -> handle.select("SELECT assignment_id FROM submission LIMIT 1")
                .mapTo(String.class)
                .one());
    }

    private String sessionOfBusiestStudent() {
        String token = Stored.randomText(32);
        database.useHandle(handle -> handle.execute(
                "INSERT INTO session SELECT ?, account_id, ? FROM tally GROUP BY account_id ORDER BY SUM(attempt) DESC LIMIT 1",
                Sha256.hex(token),
                Stored.micros(Instant.now().plus(PATIENCE))));
        return token;
    }

    private static Timing time(Work work, int warmUps, int runs) throws IOException, InterruptedException {
        double[] millis = new double[runs];
        for (int run = -warmUps; run < runs; run++) {
            long start = System.nanoTime();
            requireNonNull(work.run());
            millis[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return new Timing(millis[runs / 2], millis[runs - 1]);
    }

    private static void print(String name, Timing timing) {
        System.out.printf(Locale.ROOT, "%-62s %10.0f %10.0f%n", name, timing.median, timing.slowest);
    }
}
