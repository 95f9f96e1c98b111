package org.pinchlab.internal.lti.launch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a launch needs next, with what its page shows.
 *
 * @param title that of the platform's course, or of the link where an assignment is needed
 * @param email the user's, as the platform gives it
 * @param emailTaken whether an account has that address already
 * @param destination the page that the launch leads to, once its course is known
 */
public record Step(
        Need need,
        String platform,
        String name,
        @Nullable String email,
        boolean emailTaken,
        String title,
        List<Choice> choices,
        @Nullable String course,
        @Nullable String destination) {

    public enum Need {
        /** The user's word on whether they have an account already. */
        ACCOUNT,
        COURSE,
        /** For a link with marks that names no assignment of its course. */
        ASSIGNMENT,
        /** For deep linking. */
        SELECTION,
        NOTHING
    }

    /** A course that the user teaches, or an assignment with its points. */
    public record Choice(String id, String title, @Nullable Double points) {}
}
