package org.pinchlab.internal.testbed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ports and the certificate of some members on loopback, as flags for each. */
public final class ClusterPlan {
    public record Member(int port, int busPort) {}

    private final List<Member> members;
    private final BusCertificate certificate;

    public ClusterPlan(BusCertificate certificate, int size) {
        this.certificate = certificate;
        this.members = Stream.generate(() -> new Member(Ports.free(), Ports.free()))
                .limit(size)
                .toList();
    }

    public List<Member> members() {
        return members;
    }

    public List<String> flags(int member) {
        return flags(member, "127.0.0.1");
    }

    /** For members that reach each other at another address of loopback, where a relay passes their ports on. */
    public List<String> flags(int member, String advertised) {
        List<String> flags = new ArrayList<>(certificate.flags());
        flags.add("--members="
                + members.stream().map(each -> advertised + ":" + each.port).collect(Collectors.joining(",")));
        flags.add("--advertise-host=" + advertised);
        flags.add("--cluster-port=" + members.get(member).port);
        flags.add("--bus-port=" + members.get(member).busPort);
        return flags;
    }
}
