package org.pinchlab.internal.testbed.platform;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A score as the tool sent it, not scaled to the line item. {@code given} is null where it clears the grade. Canvas counts a {@code newSubmission} as an attempt. */
public record Score(
        @Nullable Double given,
        @Nullable Double maximum,
        Instant timestamp,
        @Nullable Instant submittedAt,
        String activityProgress,
        String gradingProgress,
        boolean newSubmission) {}
