package org.pinchlab.internal.grading.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exergy.ExergyVerticle;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Fixtures;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.service.GradingVerticle.MarkRequest;
import org.pinchlab.internal.grading.service.GradingVerticle.Variant;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.TargetingVerticle;

class GradingVerticleTest {
    private final Vertx vertx = Vertx.vertx();
    private final Bus bus = new Bus(vertx);
    private final List<Object> sentToEngines = Collections.synchronizedList(new ArrayList<>());
    private String targeting;

    @BeforeEach
    void deploy() {
        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        targeting = vertx.deployVerticle(new TargetingVerticle(bus), worker).await();
        vertx.deployVerticle(new RatingVerticle(bus), worker).await();
        vertx.deployVerticle(new NetworkVerticle(bus), worker).await();
        vertx.deployVerticle(new ExergyVerticle(bus), worker).await();
        vertx.deployVerticle(new GradingVerticle(bus), worker).await();
        vertx.eventBus().addOutboundInterceptor(delivery -> {
            if (delivery.message().address().matches("(targeting|rating|exergy)\\..*")) {
                sentToEngines.add(((Bus.Envelope) delivery.body()).request());
            }
            delivery.next();
        });
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private Grade mark(String exercise, long variant, Answers answers) {
        return bus.request(
                        GradingVerticle.MARK,
                        new MarkRequest(
                                new Variant(ExerciseVersion.of(Fixtures.source(exercise)), variant), answers, null))
                .await()
                .grade();
    }

    @Test
    void aNewVariantTakesTwoBatchesAndACachedOneNone() {
        Answers answers = Answers.ofTexts(Map.of("hotUtility", "3500", "coldUtility", "6000"), NumberFormat.UNKNOWN);
        assertThat(mark("four-streams", 0, answers)
                        .parts()
                        .get("hotUtility")
                        .mistake()
                        .id())
                .isEqualTo("no-temperature-shift");
        assertThat(sentToEngines).hasSize(2);

        mark("four-streams", 0, answers);
        assertThat(sentToEngines).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "four-streams",
                "reactor-retrofit",
                "counterflow-rating",
                "workshop",
                "slingshot",
                "ammonia-evaporator",
                "utility-levels",
                "cost-trade-off",
                "exergy-network",
                "property-fit",
                "chiller-exergy"
            })
    void theBusGivesTheSameMarksAsDirectCalls(String id) {
        MarkScheme scheme = MarkScheme.of(ExerciseFile.parse(Fixtures.source(id)));
        Random random = new Random(11);
        for (int variant = 0; variant < 25; variant++) {
            AnswerKey key = AnswerKey.of(scheme, variant, Fixtures.ENGINES);
            Answers answers = Answers.ofTexts(
                    scheme.exercise().numberParts().stream()
                            .collect(Collectors.toMap(
                                    NumberPart::id,
                                    part -> part.measure()
                                            .show(
                                                    key.values().get(part.answer()) * (1 + random.nextInt(3) * 0.02),
                                                    part.unit(),
                                                    4))),
                    NumberFormat.UNKNOWN);
            assertThat(mark(id, variant, answers)).isEqualTo(Marker.mark(key, answers, Fixtures.ENGINES));
        }
        assertThat(sentToEngines.stream().flatMap(batch -> ((Batch) batch).items().stream()))
                .isNotEmpty()
                .allSatisfy(input -> assertThat(Json.read(Json.write(input), input.getClass()))
                        .isEqualTo(input));
    }

    @Test
    void aMissingEngineIsAnErrorAndNeverAMark() {
        vertx.undeploy(targeting).await();
        assertThatThrownBy(() ->
                        mark("four-streams", 0, Answers.ofTexts(Map.of("hotUtility", "7500"), NumberFormat.UNKNOWN)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("did not answer");
    }
}
