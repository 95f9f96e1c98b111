package org.pinchlab.internal.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pinchlab.internal.gateway.Api.Who.INSTRUCTOR;
import static org.pinchlab.internal.gateway.Api.Who.SIGNED_IN;
import static org.pinchlab.internal.gateway.Api.Who.STAFF;
import static org.pinchlab.internal.gateway.CourseRoutes.COURSE;

import io.vertx.core.buffer.Buffer;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.classroom.library.Exercises;
import org.pinchlab.internal.classroom.library.Publisher;
import org.pinchlab.internal.classroom.library.UploadedFigures;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.exercise.file.ExerciseTitle;
import org.pinchlab.internal.gateway.request.CommonFields;
import org.pinchlab.internal.quantities.JsonFields;

/** A course's exercises: drafts, versions and figures. See docs/authoring-api.md. */
final class LibraryRoutes {
    private static final String EXERCISE = COURSE + "/exercises/:exercise";

    /** A draft may be longer than an exercise can be, so that an overlong one is told so and not lost. */
    private static final int MAX_SOURCE = 1_000_000;

    /** Opened by itself, an SVG is a page. This one is then saved and not shown, or at worst shown with nothing allowed. */
    private static final String FIGURE_POLICY =
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

    private LibraryRoutes() {}

    static void mount(Api api, Supplier<Starters> starters) {
        api.get(STAFF, COURSE + "/templates").large().json(Starters.class, call -> call.offLoop(starters));
        api.get(STAFF, COURSE + "/exercises").asks(CourseOperations.EXERCISES, CourseRoutes::course);
        api.post(INSTRUCTOR, COURSE + "/exercises")
                .large()
                .sends(
                        CourseOperations.CREATE_EXERCISE,
                        (call, body) -> new Exercises.Creation(
                                CourseRoutes.course(call),
                                body.expecting("source", "name").textOrNull("name", CommonFields.MAX_TITLE),
                                source(body),
                                title(body)));
        api.get(STAFF, EXERCISE).asks(CourseOperations.EXERCISE, LibraryRoutes::exercise);
        api.put(INSTRUCTOR, EXERCISE + "/draft")
                .large()
                .sends(
                        CourseOperations.SAVE_DRAFT,
                        (call, body) -> new Exercises.Draft(exercise(call), source(body), title(body), (int)
                                body.wholeNumber("serial", 0, Integer.MAX_VALUE)));
        api.put(INSTRUCTOR, EXERCISE + "/settings").sends(CourseOperations.CHANGE_EXERCISE, (call, body) -> {
            if (!body.has("practice")) {
                throw body.error("practice", "is missing. It must be true or false");
            }
            return new Exercises.Settings(exercise(call), body.flag("practice"));
        });
        api.post(INSTRUCTOR, EXERCISE + "/versions")
                .sends(
                        CourseOperations.PUBLISH,
                        (call, body) -> new Publisher.Request(
                                exercise(call),
                                source(body.expecting("source", "note", "base")),
                                CommonFields.comment(body, "note"),
                                CommonFields.version(body, "base", 0)));
        api.get(STAFF, EXERCISE + "/versions/:number")
                .asks(
                        CourseOperations.VERSION,
                        call -> new Versions.Request(exercise(call), Call.wholeNumber("number", call.path("number"))));
        api.delete(INSTRUCTOR, EXERCISE).asks(CourseOperations.DELETE_EXERCISE, LibraryRoutes::exercise);

        api.post(INSTRUCTOR, COURSE + "/figures")
                .json(
                        UploadedFigures.Named.class,
                        call -> call.upload(bytes -> new UploadedFigures.Upload(
                                        call.path("course"),
                                        Picture.name(Objects.requireNonNullElse(call.query("name"), ""), bytes),
                                        Base64.getEncoder().encodeToString(bytes)))
                                .compose(upload -> api.bus().request(CourseOperations.UPLOAD, upload)));
        api.get(SIGNED_IN, "/figures/:figure").route().handler(context -> figure(api.bus(), new Call(context)));
    }

    private static void figure(Bus bus, Call call) {
        bus.request(StudyOperations.FIGURE, call.lookup("figure"))
                .compose(content ->
                        call.offLoop(() -> Buffer.buffer(Base64.getDecoder().decode(content.base64()))))
                .onSuccess(bytes -> call.context()
                        .response()
                        .putHeader("Content-Type", Picture.contentType(call.path("figure")))
                        .putHeader("Content-Security-Policy", FIGURE_POLICY)
                        .putHeader("Content-Disposition", "attachment")
                        .putHeader("Cache-Control", "private, max-age=86400, immutable")
                        .end(bytes))
                .onFailure(call.context()::fail);
    }

    private static Lookup.Within exercise(Call call) {
        return call.lookup("course", "exercise");
    }

    /** The database would change half a surrogate pair, and the text would no longer match its hash. */
    private static String source(JsonFields body) {
        String source = body.text("source", MAX_SOURCE);
        if (source.indexOf('\0') >= 0 || !UTF_8.newEncoder().canEncode(source)) {
            throw body.error("source", "holds a zero byte or a broken character. Save it as UTF-8 text");
        }
        return source;
    }

    private static @Nullable String title(JsonFields body) {
        return ExerciseTitle.of(source(body)).orElse(null);
    }
}
