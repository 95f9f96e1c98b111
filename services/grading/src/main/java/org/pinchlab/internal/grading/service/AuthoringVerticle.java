package org.pinchlab.internal.grading.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.KeyCheck;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.Checking;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.grading.author.KeyValue;
import org.pinchlab.internal.grading.author.Meter;
import org.pinchlab.internal.grading.author.Preview;
import org.pinchlab.internal.grading.author.Previewing;
import org.pinchlab.internal.grading.author.TooCostlyException;
import org.pinchlab.internal.grading.service.GradingVerticle.ReadReply;
import org.pinchlab.internal.grading.service.GradingVerticle.ReadRequest;
import org.pinchlab.internal.quantities.NumberFormat;

/**
 * Previews and checks exercises that are still being written. Deploy it as a worker, so that marking has a thread of its own.
 *
 * <p>A file's work is counted, and too much is a fault of the file. The clock only guards against a busy machine: work
 * that runs late is given up before its sender stops waiting.
 */
public final class AuthoringVerticle extends VerticleBase {
    /** {@code format} is the one that the author's numbers are read in. */
    public record PreviewRequest(ExerciseVersion version, long variant, NumberFormat format) {}

    public record AnswersRequest(ExerciseVersion version, long variant, Answers answers) {}

    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final Duration PATIENCE = TIMEOUT.minusSeconds(3);
    static final int MOST_CHECKS = 4;
    private static final int MOST_PREVIEWS = 32;

    public static final Address<ExerciseVersion, Checked> CHECK =
            Address.once("authoring.check", ExerciseVersion.class, Checked.class, TIMEOUT);
    public static final Address<PreviewRequest, Preview> PREVIEW =
            Address.once("authoring.preview", PreviewRequest.class, Preview.class, TIMEOUT);
    public static final Address<AnswersRequest, Grade> MARK =
            Address.once("authoring.mark", AnswersRequest.class, Grade.class, TIMEOUT);
    public static final Address<AnswersRequest, KeyValue.Sheet> KEY =
            Address.once("authoring.key", AnswersRequest.class, KeyValue.Sheet.class, TIMEOUT);
    public static final Address<ReadRequest, ReadReply> READ =
            Address.once("authoring.read", ReadRequest.class, ReadReply.class, TIMEOUT);

    private final Bus bus;
    private final InstantSource clock;
    private final BusEngines engines;
    /** Publishing usually follows a check of the same text. */
    private final Cache<String, Checked> checked =
            Caffeine.newBuilder().maximumSize(100).build();

    public AuthoringVerticle(Bus bus) {
        this(bus, InstantSource.system());
    }

    AuthoringVerticle(Bus bus, InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        this.engines = BusEngines.givingWay(bus);
    }

    @Override
    public Future<?> start() {
        Turns checks = new Turns(context, MOST_CHECKS);
        Turns previews = new Turns(context, MOST_PREVIEWS);
        return Future.all(
                serve(CHECK, checks, this::check),
                serve(PREVIEW, previews, AuthoringVerticle::preview),
                serve(
                        MARK,
                        previews,
                        (request, job) -> onKey(request, job, (key, on) -> Marker.mark(key, request.answers, on))),
                serve(
                        KEY,
                        previews,
                        (request, job) -> onKey(request, job, (key, on) -> KeyCheck.of(key, request.answers, on))),
                serve(
                        READ,
                        previews,
                        (request, job) -> Future.succeededFuture(
                                request.in(ExerciseFile.parse(request.version().source())))));
    }

    private <Q, R> Future<Void> serve(Address<Q, R> address, Turns turns, BiFunction<Q, Job, Future<R>> work) {
        return bus.serve(address, request -> {
            Job job = new Job(turns);
            return turns.take(() -> {
                job.requireTime();
                return work.apply(request, job);
            });
        });
    }

    private Future<Checked> check(ExerciseVersion version, Job job) {
        Checked known = checked.getIfPresent(version.hash());
        if (known != null) {
            return Future.succeededFuture(known);
        }
        Checking checking;
        try {
            checking = new Checking(MarkScheme.of(ExerciseFile.parse(version.source())));
        } catch (InvalidInputException e) {
            return Future.succeededFuture(new Checked(null, List.of(FileFault.of(e)), List.of(), 0, 0));
        }
        return job.runAll(checking::advance).map(done -> checked.get(version.hash(), hash -> checking.result()));
    }

    private static Future<Preview> preview(PreviewRequest request, Job job) {
        Previewing previewing;
        try {
            previewing = new Previewing(
                    MarkScheme.of(ExerciseFile.parseDraft(request.version.source())), request.variant, request.format);
        } catch (InvalidInputException e) {
            return Future.succeededFuture(
                    new Preview(List.of(FileFault.of(e)), List.of(), null, null, null, null, null, null));
        }
        return job.runAll(previewing::advance).map(done -> previewing.result());
    }

    private static <R> Future<R> onKey(AnswersRequest request, Job job, BiFunction<AnswerKey, Engines, R> work) {
        MarkScheme scheme = MarkScheme.of(ExerciseFile.parse(request.version.source()));
        return job.run(on -> Previewing.key(scheme, request.variant, new Meter(on, Meter.ONE_VARIANT)))
                // Checking a key marks it, and then goes through it again.
                .compose(key -> job.run(on -> work.apply(key, new Meter(on, 2 * Meter.ONE_VARIANT))))
                .recover(failure -> Future.failedFuture(
                        failure instanceof TooCostlyException costly
                                ? new InvalidInputException(
                                        "source",
                                        costly.fault("marking these answers").cause())
                                : failure));
    }

    /** The work for one request, from the time that it arrives. */
    private final class Job {
        private final Instant deadline = clock.instant().plus(PATIENCE);
        private final Turns turns;

        Job(Turns turns) {
            this.turns = turns;
        }

        void requireTime() {
            if (clock.instant().isAfter(deadline)) {
                throw new RefusedException(
                        Refusal.Reason.UNAVAILABLE,
                        "The server is too busy to work this exercise out. Try again shortly.",
                        10);
            }
        }

        <T> Future<T> run(Function<Engines, T> work) {
            return turns.afterWaitingWork()
                    .compose(now -> engines.run(on -> {
                        requireTime();
                        return work.apply(on);
                    }));
        }

        /** Runs stages for as long as they say that there is another. */
        Future<Void> runAll(Predicate<Engines> stage) {
            return Future.future(done -> runFrom(stage, done));
        }

        private void runFrom(Predicate<Engines> stage, Promise<Void> done) {
            run(stage::test).onFailure(done::fail).onSuccess(more -> {
                if (more) {
                    runFrom(stage, done);
                } else {
                    done.complete();
                }
            });
        }
    }
}
