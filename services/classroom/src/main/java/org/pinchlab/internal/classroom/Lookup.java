package org.pinchlab.internal.classroom;

import org.pinchlab.internal.classroom.account.User;

/** A user's request about something, by its id. */
public record Lookup(User user, String id) {
    /** The same about something that belongs to another, as a member does to a course. */
    public record Within(User user, String parent, String id) {}
}
