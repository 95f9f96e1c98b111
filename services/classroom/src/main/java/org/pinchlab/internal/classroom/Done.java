package org.pinchlab.internal.classroom;

/** The reply to a change that has nothing to tell. */
public record Done(boolean done) {
    public static final Done YES = new Done(true);
}
