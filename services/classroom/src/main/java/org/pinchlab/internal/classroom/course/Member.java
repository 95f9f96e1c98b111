package org.pinchlab.internal.classroom.course;

import org.jspecify.annotations.Nullable;

/**
 * Someone in a course, with what the university's other systems know them by.
 *
 * @param active whether they have chosen a password
 * @param selfRegistered whether they made the account with a join code, so that nobody has vouched for the address
 * @param viaPlatform whether they come in from a learning platform
 */
public record Member(
        String id,
        String email,
        String name,
        Role role,
        @Nullable String studentNumber,
        @Nullable String lmsId,
        @Nullable String login,
        @Nullable String section,
        boolean active,
        boolean selfRegistered,
        boolean viaPlatform) {}
