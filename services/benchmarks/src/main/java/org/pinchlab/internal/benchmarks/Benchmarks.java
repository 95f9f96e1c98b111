package org.pinchlab.internal.benchmarks;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.pinchlab.internal.benchmarks.http.Starts;
import org.pinchlab.internal.benchmarks.http.Storage;
import org.pinchlab.internal.benchmarks.http.Submissions;
import org.pinchlab.internal.benchmarks.micro.MarkingBenchmark;
import org.pinchlab.internal.benchmarks.micro.RatingBenchmark;
import org.pinchlab.internal.benchmarks.micro.TargetingBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the chosen benchmarks, each beside its baseline, and prints one table. See docs/performance.md. */
@Command(
        name = "services/benchmarks/run [--no-build]",
        description =
                "Measures Pinchlab beside its baselines. `run dashboard [DIR]` measures the dashboard instead, and `run jmh ARGUMENTS` runs JMH itself.",
        sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
    private enum Word {
        THROUGHPUT,
        RUSH,
        FIRST,
        START,
        MARKING,
        RATING,
        TARGETING,
        SQLITE,
        POSTGRESQL
    }

    private static final Set<Word> DATABASES = EnumSet.of(Word.SQLITE, Word.POSTGRESQL);

    @Parameters(
            paramLabel = "WORD",
            description =
                    "Parts and databases, by default all: throughput, rush, first, start, marking, rating, targeting; sqlite, postgresql.")
    private List<Word> words = new ArrayList<>();

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    @Mixin
    private Options options = new Options();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        options.check(spec.commandLine());
        Report report = new Report();
        try {
            Submissions.Parts parts =
                    new Submissions.Parts(wants(Word.THROUGHPUT), wants(Word.RUSH), wants(Word.FIRST));
            if (parts.any() && wants(Word.SQLITE)) {
                try (Storage storage = Storage.sqlite()) {
                    submissions(storage, parts, report);
                }
            }
            if (parts.any() && wants(Word.POSTGRESQL)) {
                try (Storage storage = Storage.postgresql()) {
                    submissions(storage, parts, report);
                }
            }
            if (wants(Word.START)) {
                new Starts(options, report).measure();
            }
            if (wants(Word.MARKING)) {
                MarkingBenchmark.measure(report);
            }
            if (wants(Word.RATING)) {
                RatingBenchmark.measure(report);
            }
            if (wants(Word.TARGETING)) {
                TargetingBenchmark.measure(report);
            }
        } finally {
            report.print();
        }
        return 0;
    }

    private void submissions(Storage storage, Submissions.Parts parts, Report report)
            throws IOException, InterruptedException, SQLException {
        new Submissions(options, storage, false, report).measure(parts);
        if (!options.numbersOnly) {
            new Submissions(options, storage, true, report).measure(parts);
        }
    }

    /** Naming no part means every part, and likewise for the databases. */
    private boolean wants(Word word) {
        return words.contains(word)
                || words.stream().noneMatch(other -> DATABASES.contains(other) == DATABASES.contains(word));
    }
}
