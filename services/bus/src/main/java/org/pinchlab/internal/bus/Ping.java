package org.pinchlab.internal.bus;

/** Asks a service whether it, and all that it needs, can work. It answers with the same. */
public record Ping() {}
