package org.pinchlab.internal.cluster;

import java.net.InetAddress;
import java.util.List;

/**
 * How a node joins its cluster.
 *
 * @param host the address that it listens on
 * @param advertised the address by which the others reach it, on the same ports
 * @param port Hazelcast's
 */
public record ClusterSettings(
        InetAddress host, InetAddress advertised, int port, int busPort, Discovery discovery, BusKeys keys) {
    public sealed interface Discovery {}

    /** Each is {@code host} or {@code host:port}. */
    public record Listed(List<String> members) implements Discovery {}

    /** A name with an address for each member, as a headless service has in Kubernetes. */
    public record Dns(String name) implements Discovery {}
}
