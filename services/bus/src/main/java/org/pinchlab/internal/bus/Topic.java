package org.pinchlab.internal.bus;

/** A place on the event bus for one kind of event, which is an immutable record. */
public record Topic<E>(String name, Class<E> event) {}
