package org.pinchlab.internal.classroom.course;

/** What a member is in a course. */
public enum Role {
    STUDENT,
    /** Sees everything, and gives extensions and overrides. */
    ASSISTANT,
    INSTRUCTOR;

    public boolean isStaff() {
        return this != STUDENT;
    }
}
