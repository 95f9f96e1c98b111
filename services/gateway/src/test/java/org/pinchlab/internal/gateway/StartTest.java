package org.pinchlab.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.lti.LtiOperations;
import org.pinchlab.internal.lti.platform.ToolKeys;

/** A gateway whose port is open, and whose node has not started yet. */
class StartTest {
    private final Vertx vertx = Vertx.vertx();
    private final HttpClient http = vertx.createHttpClient();
    private final Bus bus = new Bus(vertx);
    private final Health health = new Health(bus, false);
    private final GatewayVerticle gateway = new GatewayVerticle(
            bus, null, new HttpSettings("127.0.0.1", 0, false, false), health, (route, status, nanos) -> {});

    @AfterEach
    void close() {
        vertx.close().await();
    }

    @Test
    void probesAreAnsweredAndOtherRequestsWaitForTheStart() {
        vertx.deployVerticle(gateway).await();
        Future<Integer> keys = status(sent("/lti/jwks"));
        Future<Integer> api = status(sent("/api/v1/courses"));
        assertThat(status(sent("/health/live")).await()).isEqualTo(200);
        assertThat(status(sent("/health/serving")).await()).isEqualTo(503);
        assertThat(status(sent("/health/ready")).await()).isEqualTo(503);
        assertThat(keys.isComplete() || api.isComplete()).isFalse();

        bus.serve(LtiOperations.KEY_SET, ping -> Future.succeededFuture(new ToolKeys.KeySet("{}")))
                .await();
        health.started();
        assertThat(keys.await()).isEqualTo(200);
        assertThat(api.await()).isEqualTo(401);
    }

    private HttpClientRequest sent(String path) {
        HttpClientRequest request =
                http.request(HttpMethod.GET, gateway.port(), "127.0.0.1", path).await();
        request.end().await();
        return request;
    }

    private static Future<Integer> status(HttpClientRequest request) {
        return request.response().map(HttpClientResponse::statusCode);
    }
}
