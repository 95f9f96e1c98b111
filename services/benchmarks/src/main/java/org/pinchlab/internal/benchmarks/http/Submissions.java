package org.pinchlab.internal.benchmarks.http;

import static org.pinchlab.internal.benchmarks.Row.count;
import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.pinchlab.internal.benchmarks.ChildServer;
import org.pinchlab.internal.benchmarks.Options;
import org.pinchlab.internal.benchmarks.Report;
import org.pinchlab.internal.benchmarks.Row;
import org.pinchlab.internal.benchmarks.RunningJar;
import org.pinchlab.internal.benchmarks.Sheets;
import org.pinchlab.internal.benchmarks.load.Load;
import org.pinchlab.internal.benchmarks.load.Replies;

/** The benchmarks of submissions over HTTP on one database. They share a server, so that it is warmed up only once. */
public final class Submissions {
    public record Parts(boolean throughput, boolean rush, boolean first) {
        public boolean any() {
            return throughput || rush || first;
        }
    }

    private static final double LEAST_PERCENT = 25;
    private static final long SPELL_SECONDS = 5;
    private static final Duration LONGEST_COUNT = Duration.ofMinutes(10);

    private final Options options;
    private final Storage storage;
    private final Report report;
    private final boolean whole;
    private final String name;

    /** A {@code whole} sheet has the table, the curves and the network besides the numbers. */
    public Submissions(Options options, Storage storage, boolean whole, Report report) {
        this.whole = whole;
        this.name = storage.name() + (whole ? ", whole sheets" : "");
        this.options = options;
        this.storage = storage;
        this.report = report;
    }

    public void measure(Parts parts) throws IOException, InterruptedException, SQLException {
        Storage.Database database = storage.newDatabase();
        try (RunningJar server = new RunningJar(options.launch(), database.folder(), database.flags())) {
            report.progress("Enrolling on " + name + ". The server is process "
                    + server.process().pid());
            Sheets sheets = new Sheets(!whole);
            Cohort cohort = Cohort.enrol(server, sheets, options.students);
            report.progress("The bare server");
            Baseline baseline = Baseline.measure(storage, cohort.submissions(), options, parts);

            if (options.recordings().isPresent()) {
                // The first recording makes the JVM throw its compiled code away, so one must start before the warm-up.
                server.process().jcmd("JFR.start", "name=early", "settings=profile");
            }
            report.progress("Opening each student's page");
            Replies pages = Load.once(server.process().port(), options.connections, cohort.pages());
            if (pages.errors() > 0) {
                throw new IOException("Pages did not open: " + pages.errorsInWords());
            }
            Subject subject = new Subject(server.process(), database, cohort.submissions(), options);
            warmUp(subject);
            if (parts.throughput) {
                throughput(server.process(), subject, baseline);
            }
            report.add(Row.note(
                    "Analytics catches up after full load, " + name,
                    figure(secondsToCount(server, cohort)) + " s",
                    ""));
            if (parts.rush) {
                new Rushes(server, subject, options).measure(name, baseline, !whole, report);
            }
            if (parts.first) {
                report.add(FirstSubmissions.measure(server, subject, sheets, name));
            }
            report.add(Row.note(
                    "Afterwards, " + name,
                    count(subject.requireAllStored()) + " acknowledged and as many stored; live heap "
                            + server.process().liveMegabytes() + " MB",
                    ""));
        }
    }

    /** In spells, whose rates show whether the compiler has finished. */
    private void warmUp(Subject subject) throws IOException {
        // Whole sheets take the compiler twice as long.
        for (long left = options.warmUp().toSeconds() * (whole ? 2 : 1); left > 0; left -= SPELL_SECONDS) {
            report.progress(
                    "Warming up: " + inWords(subject.flatOut(Duration.ofSeconds(Math.min(left, SPELL_SECONDS)))));
        }
    }

    private void throughput(ChildServer process, Subject subject, Baseline baseline) throws IOException {
        Optional<Path> folder = options.recordings();
        if (folder.isPresent()) {
            process.jcmd("JFR.start", "name=timed", "settings=profile");
        }
        Subject.Throughput measured = subject.flatOut(options.timed());
        if (folder.isPresent()) {
            Path file = Files.createDirectories(folder.get()).resolve(name.toLowerCase(Locale.ROOT) + ".jfr");
            process.jcmd("JFR.stop", "name=timed", "filename=" + file.toAbsolutePath());
        }
        Optional<Double> percent = baseline.throughput()
                .map(bare ->
                        100 * measured.replies().perSecond() / bare.replies().perSecond());
        report.add(new Row(
                "Graded and stored submissions, " + name,
                "at least 25% of the baseline",
                percent.map(share -> figure(share) + "%: ").orElse("") + inWords(measured),
                baseline.throughput()
                        .map(bare -> "bare route: " + inWords(bare))
                        .orElse(Baseline.NOT_RUN),
                percent.map(share -> Row.Met.of(share >= LEAST_PERCENT)).orElse(Row.Met.UNKNOWN)));
    }

    private static String inWords(Subject.Throughput measured) {
        return figure(measured.replies().perSecond()) + "/s, " + figure(measured.cpuMillis())
                + " ms of the JVM's CPU each, " + measured.replies().errorsInWords();
    }

    private static double secondsToCount(RunningJar server, Cohort cohort) throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (server.status(cohort.assignment() + "/mistakes") != 200) {
            if (System.nanoTime() - start > LONGEST_COUNT.toNanos()) {
                throw new IOException("The counting did not end");
            }
            Thread.sleep(100);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
