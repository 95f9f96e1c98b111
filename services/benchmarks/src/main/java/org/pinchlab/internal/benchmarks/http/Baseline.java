package org.pinchlab.internal.benchmarks.http;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.benchmarks.ChildServer;
import org.pinchlab.internal.benchmarks.Options;
import org.pinchlab.internal.benchmarks.load.Replies;
import org.pinchlab.internal.benchmarks.load.Request;

/** What the bare server makes of the same load, where that was asked for. */
record Baseline(Optional<Subject.Throughput> throughput, Optional<Replies> rush) {
    static final String NOT_RUN = "not run";

    /** It has little code to compile. */
    private static final Duration WARM_UP = Duration.ofSeconds(6);

    static Baseline measure(Storage storage, List<Request> submissions, Options options, Submissions.Parts parts)
            throws IOException, SQLException {
        if (options.noBaseline || !(parts.throughput() || parts.rush())) {
            return new Baseline(Optional.empty(), Optional.empty());
        }
        Storage.Database database = storage.newDatabase();
        try (ChildServer server = BareServer.start(database)) {
            Subject bare = new Subject(server, database, submissions, options);
            bare.flatOut(WARM_UP);
            Baseline measured = new Baseline(
                    parts.throughput() ? Optional.of(bare.flatOut(options.timed())) : Optional.empty(),
                    parts.rush() ? Optional.of(bare.rush()) : Optional.empty());
            bare.requireAllStored();
            return measured;
        }
    }
}
