package org.pinchlab.internal.grading.service;

import com.fasterxml.jackson.databind.node.TextNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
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
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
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
    public record Variant(ExerciseVersion version, long number) {}

    /** {@code numbers} states the givens in one line. */
    public record Presentation(
            Problem problem, Map<String, List<String>> hints, Map<String, Guide> guides, String numbers) {}

    public record MarkRequest(Variant variant, Answers answers) {}

    public record Marked(Grade grade, String numbers) {}

    public record ReadRequest(ExerciseVersion version, String part, String text, NumberFormat format) {}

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

    private record VariantId(String hash, long number) {}

    private record Prepared(AnswerKey key, String numbers) {}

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
                bus.answer(READ, this::read),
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
        return prepare(request.variant)
                .compose(prepared -> engines.run(
                        on -> new Marked(Marker.mark(prepared.key, request.answers, on), prepared.numbers)));
    }

    private Future<Solution> solve(Variant variant) {
        return prepare(variant)
                .compose(prepared -> engines.run(
                        on -> new SolutionWriter(prepared.key.exercise(), prepared.key.values(), on).solution()));
    }

    private ReadReply read(ReadRequest request) {
        if (!(scheme(request.version).exercise().part(request.part) instanceof NumberPart part)) {
            throw new InvalidInputException("part", Words.quote(request.part) + " does not take a number");
        }
        Reading reading = Reading.of(part, TextNode.valueOf(request.text), request.format);
        return new ReadReply(
                reading instanceof Reading.Value value ? value.shown() : null,
                reading instanceof Reading.Value value ? value.note() : null,
                reading instanceof Reading.Unreadable unreadable ? unreadable.message() : null);
    }

    private Future<Prepared> prepare(Variant variant) {
        VariantId id = new VariantId(variant.version.hash(), variant.number);
        Prepared cached = keys.getIfPresent(id);
        if (cached != null) {
            return Future.succeededFuture(cached);
        }
        MarkScheme scheme = scheme(variant.version);
        return engines.run(on -> AnswerKey.of(scheme, variant.number, on))
                .map(key -> new Prepared(key, new Presenter(key.exercise(), key.values()).numbers()))
                .onSuccess(prepared -> keys.put(id, prepared));
    }

    private MarkScheme scheme(ExerciseVersion version) {
        return schemes.get(version.hash(), hash -> MarkScheme.of(ExerciseFile.parse(version.source())));
    }
}
