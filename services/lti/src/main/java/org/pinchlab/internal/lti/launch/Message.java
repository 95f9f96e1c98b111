package org.pinchlab.internal.lti.launch;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.lti.course.Person;
import org.pinchlab.internal.lti.course.PlatformCourse;

/** What a launch that has passed every check says. It has a {@code link}, or else a {@code selection}. */
record Message(
        String platform,
        Person person,
        PlatformCourse course,
        @Nullable ResourceLink link,
        @Nullable Selection selection) {
    /** {@code assignment} is what deep linking put in it. A copied course's links still name the original's. */
    record ResourceLink(
            String id,
            String title,
            @Nullable String assignment,
            @Nullable String lineItem) {}

    /** A request for deep linking. {@code data} is JSON, and goes back as it came. */
    record Selection(
            String returnUrl,
            boolean takesLineItem,
            @Nullable String data) {}
}
