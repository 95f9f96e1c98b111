package org.pinchlab.internal.benchmarks.http;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.pinchlab.internal.benchmarks.ChildServer;
import org.pinchlab.internal.benchmarks.Options;
import org.pinchlab.internal.benchmarks.load.Load;
import org.pinchlab.internal.benchmarks.load.Replies;
import org.pinchlab.internal.benchmarks.load.Request;

/** Pinchlab or the bare server under load. Both get the same requests, and must store just what they acknowledge. */
final class Subject {
    /** {@code cpuMillis} is the server's for each submission, without PostgreSQL's. */
    record Throughput(Replies replies, double cpuMillis) {}

    private final ChildServer process;
    private final Storage.Database database;
    private final List<Request> submissions;
    private final Options options;
    private long acknowledged;

    Subject(ChildServer process, Storage.Database database, List<Request> submissions, Options options) {
        this.process = process;
        this.database = database;
        this.submissions = submissions;
        this.options = options;
    }

    Throughput flatOut(Duration time) throws IOException {
        Duration before = process.cpuTime();
        Replies replies = counted(Load.flatOut(process.port(), options.connections, submissions, time));
        return new Throughput(replies, (double) process.cpuTime().minus(before).toMillis() / replies.ok());
    }

    /** Each student has a connection of their own. */
    Replies rush() throws IOException {
        return counted(Load.atRate(process.port(), options.students, submissions, options.rate, options.timed()));
    }

    Replies oneByOne(List<Request> others) throws IOException {
        return counted(Load.once(process.port(), 1, others));
    }

    private Replies counted(Replies replies) {
        acknowledged += replies.acknowledged();
        return replies;
    }

    /** Gives how many there are. */
    long requireAllStored() throws SQLException {
        database.requireStored(acknowledged);
        return acknowledged;
    }
}
