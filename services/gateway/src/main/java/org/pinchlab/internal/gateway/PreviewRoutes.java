package org.pinchlab.internal.gateway;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.function.BiFunction;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.gateway.request.AnswerRequests;
import org.pinchlab.internal.grading.service.AuthoringVerticle;
import org.pinchlab.internal.grading.service.AuthoringVerticle.AnswersRequest;
import org.pinchlab.internal.grading.service.AuthoringVerticle.PreviewRequest;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle.ReadRequest;
import org.pinchlab.internal.quantities.JsonFields;

/** Works out an exercise that is still being written, and stores nothing. See docs/authoring-api.md. */
record PreviewRoutes(Api api) {

    void mount() {
        String preview = CourseRoutes.COURSE + "/preview";
        route(
                preview,
                AuthoringVerticle.PREVIEW,
                (call, body) -> new PreviewRequest(
                        source(body.expecting("source", "variant")),
                        AnswerRequests.variant(body),
                        call.numberFormat()));
        route(preview + "/marks", AuthoringVerticle.MARK, PreviewRoutes::answers);
        route(preview + "/key", AuthoringVerticle.KEY, PreviewRoutes::answers);
        route(preview + "/check", AuthoringVerticle.CHECK, (call, body) -> source(body.expecting("source")));
        route(
                preview + "/reading",
                AuthoringVerticle.READ,
                (call, body) -> new ReadRequest(
                        source(body), AnswerRequests.part(body), AnswerRequests.text(body), call.numberFormat()));
    }

    private <Q> void route(String path, Address<Q, ?> address, BiFunction<Call, JsonFields, Q> reader) {
        // A short file can have a long solution, so the reply is written off the event loop whatever the body's size.
        // It would work out the key of an exam that an assistant here is sitting elsewhere.
        api.guarded(Api.Who.LAB, api.post(Api.Who.STAFF, path).route()).large().sends(address, reader);
    }

    private static AnswersRequest answers(Call call, JsonFields body) {
        ExerciseVersion source = source(body.expecting("source", "variant", "answers"));
        JsonFields answers =
                JsonFields.of(JsonNodeFactory.instance.objectNode().set("answers", body.unchecked("answers")));
        return new AnswersRequest(
                source, AnswerRequests.variant(body), AnswerRequests.answers(answers, call.numberFormat()));
    }

    /** One that is too long is a fault of the file, like any other. */
    private static ExerciseVersion source(JsonFields body) {
        return ExerciseVersion.of(body.text("source", GatewayVerticle.MAX_BODY));
    }
}
