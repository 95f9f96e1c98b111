package org.pinchlab.internal.classroom.course;

/** What a member is in a course. */
public enum Role {
    STUDENT,
    INSTRUCTOR;

    public boolean isStaff() {
        return this != STUDENT;
    }
}
