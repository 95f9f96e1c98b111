package org.pinchlab.internal.benchmarks.micro;

import static org.pinchlab.internal.benchmarks.Row.count;
import static org.pinchlab.internal.benchmarks.Row.figure;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import org.pinchlab.internal.benchmarks.Report;
import org.pinchlab.internal.benchmarks.Row;
import org.pinchlab.internal.benchmarks.StreamTables;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/** The targets, the pinches and every curve of random tables, taken in turn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class TargetingBenchmark {
    /** The same at every size. With one small table over and over, the processor would learn the branches of its sort. */
    private static final int STREAMS_IN_ALL = 16_000;

    private static final double MOST_MILLIS = 0.2;
    private static final double MOST_GROWTH = 15;

    @Param({"40", "400", "4000"})
    public int streams;

    private List<StreamTable> tables = List.of();
    private int turn;

    public static void measure(Report report) throws RunnerException {
        double small = millis("pinchlab", 40);
        double middle = millis("pinchlab", 400);
        double large = millis("pinchlab", 4000);
        report.add(Row.note(work(40), figure(small) + " ms", baseline(40)));
        report.add(new Row(
                work(400),
                "under 0.2 ms, and at most 15 times 40 streams",
                figure(middle) + " ms, " + figure(middle / small) + " times",
                baseline(400),
                Row.Met.of(middle < MOST_MILLIS && middle <= MOST_GROWTH * small)));
        report.add(new Row(
                work(4000),
                "at most 15 times 400 streams",
                figure(large) + " ms, " + figure(large / middle) + " times",
                baseline(4000),
                Row.Met.of(large <= MOST_GROWTH * middle)));
    }

    private static String work(int streams) {
        return "Targeting " + count(streams) + " streams, with every curve";
    }

    private static String baseline(int streams) throws RunnerException {
        return "textbook table, utilities only: " + figure(millis("textbook", streams)) + " ms";
    }

    private static double millis(String method, int streams) throws RunnerException {
        return Jmh.micros(TargetingBenchmark.class, method, "streams", streams) / 1000;
    }

    @Setup
    public void draw() {
        tables = IntStream.range(0, Math.max(1, STREAMS_IN_ALL / streams))
                .mapToObj(seed -> StreamTables.of(streams, seed))
                .toList();
        for (StreamTable table : tables) {
            Targets ours = Targeting.target(table);
            TextbookTable theirs = TextbookTable.of(table);
            double gap = Math.abs(ours.hotUtility() - theirs.hotUtility())
                    + Math.abs(ours.coldUtility() - theirs.coldUtility());
            if (!(gap < 1e-9 * ours.hotDuty())) {
                throw new IllegalStateException("The textbook's targets differ by " + gap + " kW");
            }
        }
    }

    @Benchmark
    public Targets pinchlab() {
        return Targeting.target(next());
    }

    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 1, time = 1)
    public Object textbook() {
        return TextbookTable.of(next());
    }

    private StreamTable next() {
        turn = (turn + 1) % tables.size();
        return tables.get(turn);
    }
}
