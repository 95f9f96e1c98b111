package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.file.ExerciseSchema;
import org.pinchlab.internal.quantities.Json;

/** The descriptions of the API and of the exercise format, for anyone's tools. */
final class DocumentRoutes {
    /** It is made when it is first asked for, so that no start waits for it. */
    private static final class Document implements Handler<RoutingContext> {
        private final String contentType;
        private final Supplier<byte[]> maker;
        private @Nullable Future<byte[]> made;

        Document(String contentType, Supplier<byte[]> maker) {
            this.contentType = contentType;
            this.maker = maker;
        }

        @Override
        public void handle(RoutingContext context) {
            if (made == null) {
                made = new Call(context).offLoop(maker);
            }
            made.onSuccess(bytes -> context.response()
                            .putHeader("Content-Type", contentType)
                            .putHeader("Cache-Control", "no-cache")
                            .end(Buffer.buffer(bytes)))
                    .onFailure(context::fail);
        }
    }

    private DocumentRoutes() {}

    static void mount(Router router) {
        Api.named(router.get(Api.ROOT + "/openapi.json"))
                .handler(new Document("application/json", () -> Json.bytes(OpenApi.document())));
        router.get("/exercise.schema.json").handler(new Document("application/schema+json", ExerciseSchema::bytes));
    }
}
