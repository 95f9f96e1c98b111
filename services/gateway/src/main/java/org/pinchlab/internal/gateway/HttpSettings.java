package org.pinchlab.internal.gateway;

/** With {@code behindProxy}, a client's address is the one that the proxy reports. */
public record HttpSettings(String host, int port, boolean behindProxy, boolean logRequests) {}
