package org.pinchlab.internal.lti.course;

import org.jspecify.annotations.Nullable;

/** A context, as a launch describes it. */
public record PlatformCourse(
        String deployment,
        String id,
        String title,
        @Nullable String membersUrl) {}
