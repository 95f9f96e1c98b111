package org.pinchlab.internal.analytics.tally;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** Brings some of the tasks that are behind up to date, in one commit. */
public record Round(Database database, Bus bus) {
    /** The exercises whose tallies have changed, and whether any that were behind at the start still are. */
    public record Result(Set<Changed> changed, boolean more) {}

    public record Changed(String course, String assignment, String exercise) {}

    private record Question(Strays.Sighting sighting, GradingVerticle.MarkRequest request) {}

    private record Job(TallyStore.Count count, List<Question> questions) {}

    private record Batch(List<Job> jobs, boolean more) {}

    public Future<Result> run(int most) {
        return database.survey(handle -> read(handle, most)).compose(batch -> {
            if (batch.jobs.isEmpty()) {
                return Future.succeededFuture(new Result(Set.of(), false));
            }
            List<TallyStore.Count> counts = new ArrayList<>();
            Future<?> comparing = Future.succeededFuture();
            // One at a time, so that students' own answers never queue behind these.
            for (Job job : batch.jobs) {
                comparing = comparing.compose(previous -> compare(job)).map(counts::add);
            }
            return comparing.compose(compared -> database.write(handle -> store(handle, counts, batch.more)));
        });
    }

    private static Batch read(Handle handle, int most) {
        List<TallyStore.Due> due = TallyStore.due(handle, most + 1);
        Map<String, ExerciseVersion> versions = new HashMap<>();
        Function<String, ExerciseVersion> byHash =
                hash -> versions.computeIfAbsent(hash, unknown -> Versions.byHash(handle, hash));
        List<Job> jobs = new ArrayList<>();
        for (TallyStore.Due task : due.subList(0, Math.min(due.size(), most))) {
            TallyStore.Count count = TallyStore.count(handle, task);
            jobs.add(new Job(
                    count,
                    Stream.ofNullable(count.tally())
                            .flatMap(tally -> tally.sightings().stream())
                            .map(sighting ->
                                    new Question(sighting, sighting.submission().asMarked(byHash)))
                            .toList()));
        }
        return new Batch(jobs, due.size() > most);
    }

    private Future<TallyStore.Count> compare(Job job) {
        Future<TallyStore.Count> compared = Future.succeededFuture(job.count);
        for (Question question : job.questions) {
            compared = compared.compose(count -> bus.request(GradingVerticle.COMPARE, question.request)
                    .map(comparison -> with(count, question, comparison))
                    // A grader that is away stops the round, to be tried again. Any other failure would only come back.
                    .recover(failure -> RefusedException.isPassing(failure)
                            ? Future.failedFuture(failure)
                            : Future.succeededFuture(count)));
        }
        return compared;
    }

    private static TallyStore.Count with(TallyStore.Count count, Question question, WrongNumbers comparison) {
        return new TallyStore.Count(
                count.due(), count.tally(), Strays.joined(count.strays(), question.sighting, comparison));
    }

    private static Result store(Handle handle, List<TallyStore.Count> counts, boolean more) {
        boolean all = TallyWriter.store(handle, counts);
        return new Result(
                counts.stream()
                        .map(TallyStore.Count::due)
                        .map(due -> new Changed(due.courseId(), due.assignmentId(), due.exerciseId()))
                        .collect(Collectors.toSet()),
                more || !all);
    }
}
