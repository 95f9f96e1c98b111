package org.pinchlab.internal.testbed.platform;

/** The endpoints that the tool's server calls, and that can be made to fail. */
public enum Service {
    KEYS,
    TOKEN,
    SCORES,
    MEMBERS
}
