package org.pinchlab.internal.benchmarks.micro;

import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.pinchlab.internal.benchmarks.Sheets;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Comparing;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.relation.Candidates;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.quantities.NumberFormat;

/** Marks the same kind of submissions as are sent over HTTP, in turn. No engine's result is cached. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 20, time = 1)
@Measurement(iterations = 4, time = 1)
public class MarkingBenchmark {
    /** {@code NUMBERS} is as {@code MIXED}, without the table, the curves and the network. */
    public enum Kind {
        MIXED,
        RIGHT,
        WRONG,
        NUMBERS
    }

    private record Submission(long variant, AnswerKey key, Answers answers) {}

    private static final int VARIANTS = 100;
    private static final double MOST_MILLIS = 0.1;

    @Param("MIXED")
    public Kind sheets = Kind.MIXED;

    private final Engines engines = new LocalEngines();
    private final List<Submission> submissions = new ArrayList<>();
    private MarkScheme scheme;
    private Candidates candidates;
    private int turn;

    public static void measure(Report report) throws RunnerException {
        for (Kind kind : List.of(Kind.NUMBERS, Kind.MIXED)) {
            double cached = Jmh.micros(MarkingBenchmark.class, "cached", "sheets", kind) / 1000;
            double uncached = Jmh.micros(MarkingBenchmark.class, "uncached", "sheets", kind) / 1000;
            report.add(new Row(
                    "One submission with diagnosis, in process, key cached"
                            + (kind == Kind.MIXED ? ", whole sheets" : ""),
                    "under 0.1 ms",
                    figure(cached) + " ms",
                    "key not cached: " + figure(uncached) + " ms",
                    Row.Met.of(cached < MOST_MILLIS)));
        }
    }

    @Setup
    public void answer() throws IOException {
        Sheets all = new Sheets(sheets == Kind.NUMBERS);
        scheme = all.scheme();
        candidates = new Candidates(scheme.exercise());
        for (long variant = 1; variant <= VARIANTS; variant++) {
            AnswerKey key = AnswerKey.of(scheme, variant, engines);
            Sheets.Pair pair = all.of(variant);
            Submission right = new Submission(variant, key, new Answers(pair.right(), NumberFormat.DECIMAL_POINT));
            Submission wrong = new Submission(variant, key, new Answers(pair.wrong(), NumberFormat.DECIMAL_POINT));
            if (mark(wrong).score() >= mark(right).score()) {
                throw new IllegalStateException("The wrong answers to variant " + variant + " lose nothing");
            }
            submissions.add(sheets == Kind.WRONG ? wrong : right);
            submissions.add(sheets == Kind.RIGHT ? right : wrong);
        }
    }

    @Benchmark
    public Grade cached() {
        return mark(next());
    }

    @Benchmark
    @Warmup(iterations = 12, time = 1)
    public Grade uncached() {
        Submission next = next();
        return Marker.mark(AnswerKey.of(scheme, next.variant, engines), next.answers, engines);
    }

    /** What analytics asks of grading for a wrong number that has no name. */
    @Benchmark
    public WrongNumbers compared() {
        Submission next = next();
        return Comparing.of(next.key, candidates, next.answers, engines);
    }

    private Grade mark(Submission submission) {
        return Marker.mark(submission.key, submission.answers, engines);
    }

    private Submission next() {
        turn = (turn + 1) % submissions.size();
        return submissions.get(turn);
    }
}
