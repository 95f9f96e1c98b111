package org.pinchlab.internal.grading.service;

import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.StatedNumbers;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Correction;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Reading;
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
            Variant variant, Answers answers, @Nullable Page answered) {
        public MarkRequest(Variant variant, Answers answers) {
            this(variant, answers, null);
        }
    }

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
    public static final Address<Ping, Ping> READY = Address.once("grading.ready", Ping.class, Ping.class, TIMEOUT);

    private record VariantId(
            String scheme, long number, @Nullable SeenNumbers seen) {}

    private record Prepared(AnswerKey key, String numbers, Map<String, Double> shares) {}

    private final Bus bus;
    private final BusEngines engines;
    private final Cache<String, MarkScheme> schemes =
            Caffeine.newBuilder().maximumSize(500).build();
    private final Cache<VariantId, Prepared> keys =
            Caffeine.newBuilder().maximumSize(4000).build();

    public GradingVerticle(Bus bus) {
        this.bus = bus;
        this.engines = new BusEngines(bus);
    }

    @Override
    public Future<?> start() {
        return Future.all(
                bus.serve(PRESENT, this::present),
                bus.serve(MARK, this::mark),
                bus.serve(SOLVE, this::solve),
                bus.answer(READ, request -> request.in(scheme(request.version).exercise())),
                bus.serve(READY, this::ready));
    }

    private Future<Ping> ready(Ping ping) {
        return Future.all(Stream.of(TargetingEngine.NAME, RatingEngine.NAME, NetworkEngine.NAME, ExergyEngine.NAME)
                        .map(engine -> bus.request(Batch.at(engine), new Batch(List.of())))
                        .toList())
                .map(ping);
    }

    private Future<Presentation> present(Variant variant) {
        return prepare(variant)
                .compose(prepared -> engines.run(on -> {
                    Map<String, Guide> guides = Guide.of(prepared.key.exercise(), prepared.key.values(), on);
                    Presenter presenter = new Presenter(prepared.key.exercise(), prepared.key.values());
                    return new Presentation(presenter.problem(on), presenter.hints(), guides, prepared.numbers);
                }));
    }

    private Future<Marked> mark(MarkRequest request) {
        Page answered = request.answered;
        Variant variant = request.variant;
        if (answered == null) {
            return prepare(variant).compose(prepared -> mark(prepared, request.answers));
        }
        Correction correction = new Correction(
                scheme(answered.version).exercise(), scheme(variant.version).exercise());
        String name = answered.version.hash() + variant.version.hash();
        return prepare(variant, name, schemes.get(name, both -> MarkScheme.of(correction.inAnsweredUnits())))
                .compose(prepared -> mark(
                        prepared,
                        correction.carried(
                                request.answers, StatedNumbers.of(answered.numbers), prepared.key.values())));
    }

    private Future<Marked> mark(Prepared prepared, Answers answers) {
        return engines.run(on -> new Marked(Marker.mark(prepared.key, answers, on), prepared.numbers, prepared.shares));
    }

    private Future<Solution> solve(Variant variant) {
        return prepare(variant)
                .compose(prepared -> engines.run(
                        on -> new SolutionWriter(prepared.key.exercise(), prepared.key.values(), on).solution()));
    }

    private Future<Prepared> prepare(Variant variant) {
        return prepare(variant, variant.version.hash(), scheme(variant.version));
    }

    private Future<Prepared> prepare(Variant variant, String schemeName, MarkScheme scheme) {
        SeenNumbers seen = variant.seen;
        VariantId id = new VariantId(schemeName, variant.number, seen);
        Prepared cached = keys.getIfPresent(id);
        if (cached != null) {
            return Future.succeededFuture(cached);
        }
        return engines.run(on -> seen == null
                        ? AnswerKey.of(scheme, variant.number, on)
                        : Correction.key(scheme, variant.number, seen, on))
                .map(key -> new Prepared(
                        key, new Presenter(key.exercise(), key.values()).numbers(), shares(key.exercise())))
                .onSuccess(prepared -> keys.put(id, prepared));
    }

    private static Map<String, Double> shares(Exercise exercise) {
        double total = exercise.parts().stream().mapToDouble(Part::points).sum();
        return exercise.parts().stream().collect(Collectors.toUnmodifiableMap(Part::id, part -> part.points() / total));
    }

    private MarkScheme scheme(ExerciseVersion version) {
        return schemes.get(version.hash(), hash -> MarkScheme.of(ExerciseFile.parse(version.source())));
    }
}
