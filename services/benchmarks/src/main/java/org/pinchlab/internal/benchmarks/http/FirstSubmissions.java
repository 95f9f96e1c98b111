package org.pinchlab.internal.benchmarks.http;

import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.util.List;
import org.pinchlab.internal.benchmarks.Row;
import org.pinchlab.internal.benchmarks.RunningJar;
import org.pinchlab.internal.benchmarks.Sheets;
import org.pinchlab.internal.benchmarks.load.Replies;
import org.pinchlab.internal.benchmarks.load.Request;

/** Students of a new assignment submit one at a time without opening their page, so the server has yet to work out each key. */
final class FirstSubmissions {
    private static final int STUDENTS = 300;
    private static final double MOST_MILLIS = 20;

    private FirstSubmissions() {}

    static Row measure(RunningJar server, Subject subject, Sheets sheets, String database)
            throws IOException, InterruptedException {
        List<Request> round =
                Cohort.enrol(server, sheets, STUDENTS).submissions().subList(0, STUDENTS);
        Replies first = subject.oneByOne(round);
        Replies again = subject.oneByOne(round);
        return new Row(
                "First submission on a new variant, " + database,
                "under 20 ms, judged at p99",
                inWords(first),
                "the same again: " + inWords(again),
                Row.Met.of(first.millis().p99() < MOST_MILLIS && first.errors() == 0));
    }

    private static String inWords(Replies replies) {
        return "p50 " + figure(replies.millis().median()) + ", p99 "
                + figure(replies.millis().p99()) + " ms, " + replies.errorsInWords();
    }
}
