package org.pinchlab.internal.classroom.account;

/** What an account may do outside any course. */
public enum Rank {
    MEMBER,
    /** May make courses. */
    TEACHER,
    ADMINISTRATOR
}
