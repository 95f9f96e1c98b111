package org.pinchlab.internal.testbed.platform;

/** Whose addresses and quirks the platform imitates. */
public enum Dialect {
    CANVAS,
    MOODLE;

    <T> T pick(T canvas, T moodle) {
        return this == CANVAS ? canvas : moodle;
    }
}
