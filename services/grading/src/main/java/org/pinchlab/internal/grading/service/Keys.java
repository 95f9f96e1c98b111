package org.pinchlab.internal.grading.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.StatedNumbers;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.correction.Correction;
import org.pinchlab.internal.grading.relation.Candidates;

/** The caches of parsed exercises and of their variants' keys. */
final class Keys {
    enum Use {
        MARKING,
        /** It needs no faulty values, and a recount of old work must not push today's keys out of the cache. */
        COMPARING
    }

    record Prepared(AnswerKey key, String numbers, Map<String, Double> shares) {}

    /** A key, and answers as it reads them. */
    record Ready(Prepared prepared, Answers answers) {}

    private record VariantId(
            String scheme, long number, @Nullable SeenNumbers seen) {}

    private final BusEngines engines;
    private final Cache<String, MarkScheme> schemes =
            Caffeine.newBuilder().maximumSize(500).build();
    private final Cache<String, Candidates> candidates =
            Caffeine.newBuilder().maximumSize(100).build();
    private final Cache<VariantId, Prepared> keys =
            Caffeine.newBuilder().maximumSize(4000).build();

    Keys(BusEngines engines) {
        this.engines = engines;
    }

    MarkScheme scheme(ExerciseVersion version) {
        return schemes.get(version.hash(), hash -> MarkScheme.of(ExerciseFile.parse(version.source())));
    }

    Candidates candidates(ExerciseVersion version) {
        return candidates.get(
                version.hash(), hash -> new Candidates(scheme(version).exercise()));
    }

    Future<Prepared> prepare(GradingVerticle.Variant variant) {
        return prepare(variant, variant.version().hash(), scheme(variant.version()), Use.MARKING);
    }

    /** Answers to another version are moved to their counterparts in this one. */
    Future<Ready> prepare(GradingVerticle.MarkRequest request, Use use) {
        GradingVerticle.Page answered = request.answered();
        GradingVerticle.Variant variant = request.variant();
        if (answered == null) {
            return prepare(variant, variant.version().hash(), scheme(variant.version()), use)
                    .map(prepared -> new Ready(prepared, request.answers()));
        }
        Correction correction = new Correction(
                scheme(answered.version()).exercise(), scheme(variant.version()).exercise());
        String name = answered.version().hash() + variant.version().hash();
        return prepare(variant, name, schemes.get(name, both -> MarkScheme.of(correction.inAnsweredUnits())), use)
                .map(prepared -> new Ready(
                        prepared,
                        correction.carried(
                                request.answers(), StatedNumbers.of(answered.numbers()), prepared.key.values())));
    }

    private Future<Prepared> prepare(GradingVerticle.Variant variant, String schemeName, MarkScheme scheme, Use use) {
        VariantId id = new VariantId(schemeName, variant.number(), variant.seen());
        Prepared cached = cached(id);
        if (cached != null) {
            return Future.succeededFuture(cached);
        }
        return use == Use.COMPARING && variant.seen() != null
                ? workOut(id, scheme.withoutFaults())
                : workOut(id, scheme).onSuccess(prepared -> keys.put(id, prepared));
    }

    private @Nullable Prepared cached(VariantId id) {
        Prepared cached = keys.getIfPresent(id);
        if (cached != null || id.seen == null || id.seen.varyingOnly()) {
            return cached;
        }
        // Most often the numbers that were seen are just those that the version draws.
        Prepared drawn = keys.getIfPresent(new VariantId(id.scheme, id.number, null));
        return drawn != null && drawn.numbers.equals(id.seen.line()) ? drawn : null;
    }

    private Future<Prepared> workOut(VariantId id, MarkScheme scheme) {
        SeenNumbers seen = id.seen;
        return engines.run(on ->
                        seen == null ? AnswerKey.of(scheme, id.number, on) : AnswerKey.of(scheme, id.number, seen, on))
                .map(key -> new Prepared(
                        key, new Presenter(key.exercise(), key.values()).numbers(), shares(key.exercise())));
    }

    private static Map<String, Double> shares(Exercise exercise) {
        double total = exercise.parts().stream().mapToDouble(Part::points).sum();
        return exercise.parts().stream().collect(Collectors.toUnmodifiableMap(Part::id, part -> part.points() / total));
    }
}
