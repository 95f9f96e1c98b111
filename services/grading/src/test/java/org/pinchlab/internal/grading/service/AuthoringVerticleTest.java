package org.pinchlab.internal.grading.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.exergy.ExergyVerticle;
import org.pinchlab.internal.grading.Fixtures;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.TargetingVerticle;

class AuthoringVerticleTest {
    private final Vertx vertx = Vertx.vertx();
    private final Bus bus = new Bus(vertx);

    @BeforeEach
    void deploy() {
        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        List.of(
                        new TargetingVerticle(bus),
                        new RatingVerticle(bus),
                        new NetworkVerticle(bus),
                        new ExergyVerticle(bus),
                        new AuthoringVerticle(bus))
                .forEach(verticle -> vertx.deployVerticle(verticle, worker).await());
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private Checked check(String source) {
        return bus.request(AuthoringVerticle.CHECK, ExerciseVersion.of(source)).await();
    }

    @Test
    void aSoundExercisePasses() {
        Checked checked = check(Fixtures.source("four-streams"));
        assertThat(checked.faults()).isEmpty();
        assertThat(checked.variants()).isEqualTo(200);
    }

    @Test
    void anUnreadableFileIsAFaultInTheReply() {
        assertThat(check("format: 1\ntitel: A").faults())
                .containsExactly(new FileFault(2, "titel", "is not a field here. Did you mean “title”?"));
    }
}
