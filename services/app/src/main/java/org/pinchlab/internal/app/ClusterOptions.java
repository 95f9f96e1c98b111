package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.cluster.BusKeys;
import org.pinchlab.internal.cluster.ClusterSettings;
import org.pinchlab.internal.quantities.Words;
import picocli.CommandLine.Option;

/** The flags of {@code serve} that make it one node of a cluster. See docs/cluster.md. */
final class ClusterOptions {
    private static final Pattern MEMBER = Pattern.compile("(\\[[0-9A-Fa-f:.]+]|[A-Za-z0-9._-]+)(?::([0-9]{1,5}))?");

    @Option(
            names = "--members",
            paramLabel = "HOST[:PORT],...",
            description = "Joins a cluster with these members. The list may include this node.")
    @Nullable
    String members;

    @Option(
            names = "--members-dns",
            paramLabel = "NAME",
            description = "Joins a cluster with every address of this name, such as a headless service's.")
    @Nullable
    String membersDns;

    @Option(
            names = "--cluster-host",
            paramLabel = "ADDRESS",
            description = "This node's address on the cluster's private network. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Option(
            names = "--advertise-host",
            paramLabel = "ADDRESS",
            description = "The address by which the others reach it, where that differs.")
    @Nullable
    String advertised;

    @Option(names = "--cluster-port", paramLabel = "N", description = "Hazelcast's port. Default: ${DEFAULT-VALUE}.")
    int port = 5701;

    @Option(names = "--bus-port", paramLabel = "N", description = "The event bus's port. Default: ${DEFAULT-VALUE}.")
    int busPort = 5702;

    @Option(names = "--bus-certificate", paramLabel = "PEM", description = "This node's certificate for the bus.")
    @Nullable
    Path certificate;

    @Option(names = "--bus-key", paramLabel = "PEM", description = "Its private key.")
    @Nullable
    Path key;

    @Option(
            names = "--bus-ca",
            paramLabel = "PEM",
            description = "The authority that has signed every node's certificate.")
    @Nullable
    Path authority;

    boolean isWanted() {
        return members != null || membersDns != null;
    }

    ClusterSettings settings() {
        if (certificate == null || key == null || authority == null) {
            throw new InvalidInputException(
                    "",
                    "a cluster needs --bus-certificate, --bus-key and --bus-ca, since passwords and answers cross its bus");
        }
        if (port == busPort) {
            throw new InvalidInputException("--bus-port", "must differ from --cluster-port");
        }
        InetAddress own = address("--cluster-host", host);
        return new ClusterSettings(
                own,
                advertised == null ? own : address("--advertise-host", advertised),
                ServeCommand.port("--cluster-port", port, 1),
                ServeCommand.port("--bus-port", busPort, 1),
                discovery(),
                new BusKeys(certificate, key, authority));
    }

    private ClusterSettings.Discovery discovery() {
        if (members == null) {
            if (!requireNonNull(membersDns).matches("[A-Za-z0-9._-]+")) {
                throw new InvalidInputException("--members-dns", Words.quote(membersDns) + " is not a host name");
            }
            return new ClusterSettings.Dns(membersDns);
        }
        if (membersDns != null) {
            throw new InvalidInputException("--members-dns", "cannot be given together with --members");
        }
        return new ClusterSettings.Listed(Stream.of(members.split(",", -1))
                .map(String::strip)
                .map(this::member)
                .toList());
    }

    private String member(String text) {
        Matcher parts = MEMBER.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException("--members", Words.quote(text) + " is not a host, or a host and a port");
        }
        return parts.group(1) + ":"
                + (parts.group(2) == null ? port : ServeCommand.port("--members", Integer.parseInt(parts.group(2)), 1));
    }

    private static InetAddress address(String flag, String name) {
        try {
            InetAddress address = InetAddress.getByName(name);
            if (address.isAnyLocalAddress()) {
                throw new InvalidInputException(flag, "must be one address, since the other nodes are told it");
            }
            return address;
        } catch (UnknownHostException e) {
            throw new InvalidInputException(flag, Words.quote(name) + " is not a known host");
        }
    }
}
