package org.pinchlab.internal.lti.scores;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Total;

/** A score as Assignment and Grade Services takes it. With no {@code scoreGiven}, it clears the platform's. */
record Score(
        String userId,
        @Nullable Double scoreGiven,
        double scoreMaximum,
        String activityProgress,
        String gradingProgress,
        String timestamp,
        @Nullable Submitted submission,

        @JsonProperty("https://canvas.instructure.com/lti/submission") @Nullable
        Canvas canvas) {

    /** Without it, a mark that is sent after the deadline would count as late work. */
    record Submitted(String submittedAt) {}

    /** Canvas otherwise counts every score as an attempt. */
    record Canvas(@JsonProperty("new_submission") boolean newSubmission) {}

    static final String MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** {@code knownSubmission} is the time of the last that the platform was told of. */
    static Score of(String subject, Total total, long stamp, @Nullable Long knownSubmission) {
        Long submittedAt = total.submittedAt();
        return new Score(
                subject,
                given(total),
                rounded(total.points()),
                total.complete() ? "Completed" : "Submitted",
                "FullyGraded",
                time(stamp),
                submittedAt == null ? null : new Submitted(time(submittedAt)),
                submittedAt == null || submittedAt.equals(knownSubmission) ? new Canvas(false) : null);
    }

    /** Null if there is no mark, or nothing for it to be out of. */
    static @Nullable Double given(Total total) {
        return total.earned() == null || rounded(total.points()) == 0 ? null : rounded(total.earned());
    }

    /** As in an export. A share of 3/26 is kept to ten places, and would come back as 3.0000000004 points. */
    static double rounded(double points) {
        return BigDecimal.valueOf(points).setScale(4, RoundingMode.HALF_UP).doubleValue();
    }

    /** Moodle reads the maximum even then. */
    static Score clearing(String subject, long stamp) {
        return new Score(subject, null, 1, "Initialized", "NotReady", time(stamp), null, new Canvas(false));
    }

    private static String time(long micros) {
        return TIME.format(Stored.instant(micros));
    }
}
