package org.pinchlab.internal.analytics;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.items.ExerciseReport;
import org.pinchlab.internal.analytics.mistakes.MistakeCases;
import org.pinchlab.internal.analytics.mistakes.MistakeCounts;
import org.pinchlab.internal.analytics.mistakes.MistakeReport;
import org.pinchlab.internal.analytics.mistakes.PersonalMistakes;
import org.pinchlab.internal.analytics.mistakes.Ranking;
import org.pinchlab.internal.analytics.mistakes.StudentMistakes;
import org.pinchlab.internal.analytics.tally.Round;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.bus.Topic;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.submission.Uncounted;

/**
 * Keeps the tallies up with the submissions, and answers questions about a class from them. The database says what is behind, so
 * an event only saves waiting, and any number of instances can run. The gateway decides who may ask.
 */
public final class AnalyticsVerticle extends VerticleBase {
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    public static final Address<Scope, Ranking> RANKING = address("ranking", Scope.class, Ranking.class);
    public static final Address<Scope, Ranking> WHOLE_RANKING = address("whole-ranking", Scope.class, Ranking.class);
    public static final Address<MistakeReport.Request, MistakeReport> MISTAKE =
            address("mistake", MistakeReport.Request.class, MistakeReport.class);
    public static final Address<StudentMistakes.Request, StudentMistakes> STUDENT =
            address("student", StudentMistakes.Request.class, StudentMistakes.class);
    public static final Address<Scope, MistakeCases> CASES = address("cases", Scope.class, MistakeCases.class);
    public static final Address<Lookup, MistakeCounts> COUNTS = address("counts", Lookup.class, MistakeCounts.class);
    public static final Address<Scope, Roll> ROLL = address("roll", Scope.class, Roll.class);
    public static final Address<Scope, Activity> ACTIVITY = address("activity", Scope.class, Activity.class);
    public static final Address<Scope, ExerciseReport> EXERCISE =
            address("exercise", Scope.class, ExerciseReport.class);
    public static final Address<Scope, Reports> EXERCISES = address("exercises", Scope.class, Reports.class);
    public static final Address<Lookup, PersonalMistakes> OWN = address("own", Lookup.class, PersonalMistakes.class);
    public static final Topic<Round.Changed> CHANGED = new Topic<>("tallies.changed", Round.Changed.class);

    /** For each exercise of a scope, with the title of its assignment. */
    public record Reports(List<Titled> exercises) {}

    public record Titled(String assignment, ExerciseReport report) {}

    private static final long LOOK_MILLIS = 500;

    /** The page says how much is still uncounted, and follows. */
    private static final Duration SHORT_WAIT = Duration.ofSeconds(1);

    /** For a reply that cannot say so. */
    private static final Duration LONG_WAIT = Duration.ofSeconds(20);

    private final Bus bus;
    private final Database database;
    private @Nullable Counter counter;

    public AnalyticsVerticle(Bus bus, Database database) {
        this.bus = bus;
        this.database = database;
    }

    private static <Q, R> Address<Q, R> address(String name, Class<Q> request, Class<R> reply) {
        return Address.idempotent("analytics." + name, request, reply, TIMEOUT);
    }

    @Override
    public Future<?> start() {
        Counter started = new Counter(vertx, new Round(database, bus), changed -> bus.publish(CHANGED, changed));
        counter = started;
        vertx.setPeriodic(LOOK_MILLIS, timer -> started.wake());
        return Future.all(List.of(
                bus.listen(Uncounted.GRADED, graded -> started.arrived()),
                bus.serve(RANKING, scope -> survey(scope, Ranking::of)),
                bus.serve(
                        STUDENT,
                        request -> survey(request.scope(), (handle, scope) -> StudentMistakes.of(handle, request))),
                bus.serve(ROLL, scope -> survey(scope, Roll::of)),
                bus.serve(ACTIVITY, scope -> survey(scope, Activity::of)),
                bus.serve(
                        MISTAKE,
                        request -> counted(request.scope(), SHORT_WAIT)
                                .compose(done -> MistakeReport.of(database, bus, request))),
                bus.serve(
                        EXERCISE,
                        scope -> counted(scope, SHORT_WAIT).compose(done -> ExerciseReport.of(database, bus, scope))),
                bus.serve(WHOLE_RANKING, scope -> surveyWhole(scope, Ranking::of)),
                bus.serve(CASES, scope -> surveyWhole(scope, MistakeCases::of)),
                bus.serve(EXERCISES, this::reports),
                bus.serve(COUNTS, this::counts),
                bus.serve(OWN, course -> PersonalMistakes.of(database, bus, course))));
    }

    @Override
    public Future<?> stop() {
        return requireNonNull(counter).stop();
    }

    private <R> Future<R> survey(Scope scope, BiFunction<Handle, Scope, R> query) {
        return counted(scope, SHORT_WAIT).compose(done -> database.survey(handle -> query.apply(handle, scope)));
    }

    /** Whether all that was stored before the question has been counted. */
    private Future<Boolean> counted(Scope scope, Duration patience) {
        return database.survey(handle -> {
                    scope.places(handle);
                    return scope.uncounted(handle);
                })
                .compose(behind -> behind == 0
                        ? Future.succeededFuture(true)
                        : requireNonNull(counter).caughtUp(patience));
    }

    private <R> Future<R> surveyWhole(Scope scope, BiFunction<Handle, Scope, R> query) {
        return counted(scope, LONG_WAIT)
                .compose(counted -> database.survey(handle -> {
                    if (!counted && scope.uncounted(handle) > 0) {
                        throw new RefusedException(
                                Refusal.Reason.UNAVAILABLE,
                                "The submissions are still being counted. Try again shortly.",
                                10);
                    }
                    return query.apply(handle, scope);
                }));
    }

    private Future<MistakeCounts> counts(Lookup assignment) {
        return database.survey(handle ->
                        new Scope(Assignment.get(handle, assignment.id()).courseId(), assignment.id(), null))
                .compose(scope -> surveyWhole(scope, MistakeCounts::of));
    }

    private Future<Reports> reports(Scope scope) {
        return surveyWhole(scope, (handle, whole) -> whole.places(handle)).compose(places -> {
            List<Titled> reports = new ArrayList<>();
            Future<?> work = Future.succeededFuture();
            for (Scope.Place place : places) {
                work = work.compose(previous -> ExerciseReport.of(
                                database, bus, new Scope(scope.course(), place.assignment(), place.exercise())))
                        .map(report -> reports.add(new Titled(place.assignmentTitle(), report)));
            }
            return work.map(all -> new Reports(reports));
        });
    }
}
