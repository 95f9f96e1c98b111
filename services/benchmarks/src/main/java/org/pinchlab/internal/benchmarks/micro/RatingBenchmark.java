package org.pinchlab.internal.benchmarks.micro;

import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Side;

/** Rates random exchangers in turn. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class RatingBenchmark {
    private static final int EXCHANGERS = 100;
    private static final double LEAST_RATIO = 50;

    @Param({"COUNTERFLOW", "SHELL_AND_TUBE"})
    public Arrangement arrangement = Arrangement.COUNTERFLOW;

    private List<Exchanger> exchangers = List.of();
    private int turn;

    public static void measure(Report report) throws RunnerException, IOException, InterruptedException {
        for (Arrangement arrangement : List.of(Arrangement.COUNTERFLOW, Arrangement.SHELL_AND_TUBE)) {
            double ours = Jmh.micros(RatingBenchmark.class, "rate", "arrangement", arrangement);
            Optional<Fsolve.Timed> theirs = Fsolve.time(exchangers(arrangement));
            Optional<Double> ratio = theirs.map(timed -> timed.micros() / ours);
            report.add(new Row(
                    "Newton rating, " + EnumNames.of(arrangement),
                    "50 times as fast as SciPy's `fsolve`",
                    figure(ours) + " µs"
                            + ratio.map(times -> ", " + figure(times) + " times")
                                    .orElse(""),
                    theirs.map(timed -> "SciPy " + timed.version() + ": " + figure(timed.micros()) + " µs")
                            .orElse("**SciPy is missing**: install python3-scipy"),
                    ratio.map(times -> Row.Met.of(times >= LEAST_RATIO)).orElse(Row.Met.UNKNOWN)));
        }
    }

    /** With an NTU from 0.3 to 1.5. Far beyond that, fsolve steps across a temperature cross and fails. */
    private static List<Exchanger> exchangers(Arrangement arrangement) {
        Random random = new Random(0);
        return Stream.generate(() -> {
                    Side hot = new Side(random.nextDouble(120, 250), random.nextDouble(2, 20));
                    Side cold = new Side(random.nextDouble(10, 60), random.nextDouble(2, 20));
                    return new Exchanger(
                            arrangement, hot, cold, random.nextDouble(0.3, 1.5) * Math.min(hot.cp(), cold.cp()));
                })
                .limit(EXCHANGERS)
                .toList();
    }

    @Setup
    public void draw() {
        exchangers = exchangers(arrangement);
    }

    @Benchmark
    public Rating rate() {
        turn = (turn + 1) % EXCHANGERS;
        return Exchangers.rate(exchangers.get(turn));
    }
}
