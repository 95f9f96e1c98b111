package org.pinchlab.internal.lti.course;

import org.jspecify.annotations.Nullable;

/** A link, as a launch describes it. {@code assignment} is what deep linking put in it, and a copied course's links still name the original's. */
public record ResourceLink(
        String id,
        String title,
        @Nullable String assignment,
        @Nullable String lineItem) {}
