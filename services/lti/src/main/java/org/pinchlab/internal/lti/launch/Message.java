package org.pinchlab.internal.lti.launch;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.lti.course.Person;
import org.pinchlab.internal.lti.course.PlatformCourse;
import org.pinchlab.internal.lti.course.ResourceLink;

/** What a launch that has passed every check says. It has a {@code link}, or else a {@code selection}. */
record Message(
        String platform,
        Person person,
        PlatformCourse course,
        @Nullable ResourceLink link,
        @Nullable Selection selection) {
    /** A request for deep linking. {@code data} is JSON, and goes back as it came. */
    record Selection(
            String returnUrl,
            boolean takesLineItem,
            @Nullable String data) {}
}
