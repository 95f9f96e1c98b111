package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;

/** The score service of Assignment and Grade Services 2.0. */
final class Scores {
    private final Campus campus;
    private final Tokens tokens;

    Scores(Campus campus, Tokens tokens) {
        this.campus = campus;
        this.tokens = tokens;
    }

    Reply receive(Request request) {
        boolean canvas = campus.dialect == Dialect.CANVAS;
        tokens.check(request, Lti.SCORE_SCOPE);
        require(canvas || request.query("type_id").equals(Campus.MOODLE_TYPE_ID), "The line item's query must be kept");
        JsonNode body = Json.read(request.bodyOfType("application/vnd.ims.lis.v1.score+json"));
        String subject = Json.text(body, "userId");
        Score score = read(body);
        Course course = campus.course(request.numbers().get(0));
        Link link = course.links().stream()
                .filter(each -> each.number() == request.numbers().get(1)
                        && each.maximum().isPresent())
                .findFirst()
                .orElseThrow(() -> Refusal.of(404, "No such line item"));
        if (!course.roleOf(subject).equals(Optional.of(PlatformRole.LEARNER))) {
            throw Refusal.of(canvas ? 422 : 400, "The user is not a learner in this course");
        }
        Instant submitted = score.submittedAt();
        if (canvas && submitted != null && submitted.isAfter(Instant.now().plusSeconds(60))) {
            throw Refusal.of(400, "submittedAt is in the future");
        }
        if (!link.accept(subject, score, last -> isTooOld(score.timestamp(), last.timestamp()))) {
            throw canvas
                    ? Refusal.of(400, "Provided timestamp is before last updated timestamp")
                    : Refusal.of(409, "The timestamp is not after the last one");
        }
        String lineItem = campus.url(Endpoint.LINE_ITEM, course.number(), link.number());
        return canvas ? Reply.json(Map.of("resultUrl", lineItem + "/results/1")) : Reply.empty();
    }

    /** Canvas takes an equal timestamp. Moodle compares whole seconds, and refuses an equal one. */
    private boolean isTooOld(Instant timestamp, Instant last) {
        return campus.dialect.pick(timestamp.isBefore(last), timestamp.getEpochSecond() <= last.getEpochSecond());
    }

    private Score read(JsonNode body) {
        String activity = Json.text(body, "activityProgress");
        String grading = Json.text(body, "gradingProgress");
        require(
                activity.matches("Initialized|Started|InProgress|Submitted|Completed"),
                "Unknown activityProgress " + activity);
        require(
                grading.matches("FullyGraded|Pending|PendingManual|Failed|NotReady"),
                "Unknown gradingProgress " + grading);
        Double given = body.hasNonNull("scoreGiven") ? Json.number(body, "scoreGiven") : null;
        Double maximum = body.hasNonNull("scoreMaximum") ? Json.number(body, "scoreMaximum") : null;
        require(
                given == null || (given >= 0 && maximum != null && maximum > 0),
                campus.dialect.pick(422, 400),
                "scoreGiven must not be negative, and needs a scoreMaximum above zero");
        // Any other progress clears the grade.
        boolean counts = grading.matches(campus.dialect.pick("FullyGraded|PendingManual", "FullyGraded"));
        JsonNode submission = body.path("submission");
        return new Score(
                counts ? given : null,
                maximum,
                instant(body, "timestamp"),
                submission.has("submittedAt") ? instant(submission, "submittedAt") : null,
                activity,
                grading,
                body.path("https://canvas.instructure.com/lti/submission")
                        .path("new_submission")
                        .asBoolean(true));
    }

    private static Instant instant(JsonNode object, String name) {
        String text = Json.text(object, name);
        String rule = name + " must be ISO 8601 with a fraction of a second and a zone, not " + text;
        require(text.contains("."), rule);
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException malformed) {
            throw Refusal.violation(400, rule);
        }
    }
}
