package org.pinchlab.internal.grading.service;

import com.fasterxml.jackson.databind.node.TextNode;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Comparing;
import org.pinchlab.internal.grading.Coverage;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Reading;
import org.pinchlab.internal.grading.relation.Candidates;
import org.pinchlab.internal.grading.relation.Relations;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.network.NetworkEngine;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.internal.targeting.TargetingEngine;

/** Presents, marks and solves variants. It keeps only caches, so any instance can take any request. Deploy it as a worker. */
public final class GradingVerticle extends VerticleBase {
    /** With {@code seen}, those numbers stand in place of the ones that this version would draw. */
    public record Variant(
            ExerciseVersion version, long number, @Nullable SeenNumbers seen) {
        public Variant(ExerciseVersion version, long number) {
            this(version, number, null);
        }
    }

    /** {@code numbers} states the givens in one line. */
    public record Presentation(
            Problem problem, Map<String, List<String>> hints, Map<String, Guide> guides, String numbers) {}

    /** The version and the numbers that a student had before them. */
    public record Page(ExerciseVersion version, String numbers) {}

    /** {@code answered} is null if its version is the one to mark by. */
    public record MarkRequest(
            Variant variant, Answers answers, @Nullable Page answered) {}

    /** {@code shares} is each part's share of the exercise's points. */
    public record Marked(Grade grade, String numbers, Map<String, Double> shares) {}

    public record ReadRequest(ExerciseVersion version, String part, String text, NumberFormat format) {
        ReadReply in(Exercise exercise) {
            if (!(exercise.part(part) instanceof NumberPart number)) {
                throw new InvalidInputException("part", Words.quote(part) + " does not take a number");
            }
            Reading reading = Reading.of(number, TextNode.valueOf(text), format);
            return reading instanceof Reading.Value value
                    ? new ReadReply(value.shown(), value.note(), null)
                    : new ReadReply(null, null, reading instanceof Reading.Unreadable cause ? cause.message() : null);
        }
    }

    /** How a text is read, or why it cannot be; neither for a blank. */
    public record ReadReply(
            @Nullable String reading,
            @Nullable String note,
            @Nullable String problem) {}

    private static final Duration TIMEOUT = Duration.ofSeconds(8);
    public static final Address<Variant, Presentation> PRESENT =
            Address.idempotent("grading.present", Variant.class, Presentation.class, TIMEOUT);
    public static final Address<MarkRequest, Marked> MARK =
            Address.idempotent("grading.mark", MarkRequest.class, Marked.class, TIMEOUT);
    public static final Address<Variant, Solution> SOLVE =
            Address.idempotent("grading.solve", Variant.class, Solution.class, TIMEOUT);
    public static final Address<ReadRequest, ReadReply> READ =
            Address.idempotent("grading.read", ReadRequest.class, ReadReply.class, TIMEOUT);
    public static final Address<MarkRequest, WrongNumbers> COMPARE =
            Address.idempotent("grading.compare", MarkRequest.class, WrongNumbers.class, TIMEOUT);
    public static final Address<ExerciseVersion, Relations> RELATIONS =
            Address.idempotent("grading.relations", ExerciseVersion.class, Relations.class, TIMEOUT);
    public static final Address<ExerciseVersion, Coverage> COVERAGE =
            Address.idempotent("grading.coverage", ExerciseVersion.class, Coverage.class, TIMEOUT);
    public static final Address<Ping, Ping> READY =
            Address.idempotent("grading.ready", Ping.class, Ping.class, TIMEOUT);

    private final Bus bus;
    private final BusEngines engines;
    private final Keys keys;

    public GradingVerticle(Bus bus) {
        this.bus = bus;
        this.engines = new BusEngines(bus);
        this.keys = new Keys(engines);
    }

    @Override
    public Future<?> start() {
        return Future.all(List.of(
                bus.serve(PRESENT, this::present),
                bus.serve(MARK, this::mark),
                bus.serve(SOLVE, this::solve),
                bus.answer(
                        READ, request -> request.in(keys.scheme(request.version).exercise())),
                bus.serve(COMPARE, this::compare),
                bus.answer(RELATIONS, version -> keys.candidates(version).relations()),
                bus.answer(COVERAGE, version -> Coverage.of(keys.scheme(version))),
                bus.serve(READY, this::ready)));
    }

    private Future<Ping> ready(Ping ping) {
        return Future.all(Stream.of(TargetingEngine.NAME, RatingEngine.NAME, NetworkEngine.NAME, ExergyEngine.NAME)
                        .map(engine -> bus.request(Batch.at(engine), new Batch(List.of())))
                        .toList())
                .map(ping);
    }

    private Future<Presentation> present(Variant variant) {
        return keys.prepare(variant)
                .compose(prepared -> engines.run(on -> {
                    AnswerKey key = prepared.key();
                    Map<String, Guide> guides = Guide.of(key.exercise(), key.values(), on);
                    Presenter presenter = new Presenter(key.exercise(), key.values());
                    return new Presentation(presenter.problem(on), presenter.hints(), guides, prepared.numbers());
                }));
    }

    private Future<Marked> mark(MarkRequest request) {
        return keys.prepare(request, Keys.Use.MARKING).compose(ready -> {
            Keys.Prepared prepared = ready.prepared();
            return engines.run(on -> new Marked(
                    Marker.mark(prepared.key(), ready.answers(), on), prepared.numbers(), prepared.shares()));
        });
    }

    private Future<WrongNumbers> compare(MarkRequest request) {
        Candidates candidates = keys.candidates(request.variant.version);
        return keys.prepare(request, Keys.Use.COMPARING)
                .compose(ready ->
                        engines.run(on -> Comparing.of(ready.prepared().key(), candidates, ready.answers(), on)));
    }

    private Future<Solution> solve(Variant variant) {
        return keys.prepare(variant)
                .map(Keys.Prepared::key)
                .compose(key -> engines.run(on -> new SolutionWriter(key.exercise(), key.values(), on).solution()));
    }
}
