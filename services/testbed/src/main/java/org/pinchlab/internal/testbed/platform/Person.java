package org.pinchlab.internal.testbed.platform;

import org.jspecify.annotations.Nullable;

/** A user of the platform, known by the subject alone. */
public record Person(
        String subject, @Nullable String name, @Nullable String email) {}
