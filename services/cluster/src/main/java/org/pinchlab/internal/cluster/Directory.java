package org.pinchlab.internal.cluster;

import com.hazelcast.cluster.Member;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.config.Config;
import com.hazelcast.core.LifecycleEvent;
import io.vertx.core.Completable;
import io.vertx.core.spi.cluster.NodeInfo;
import io.vertx.core.spi.cluster.RegistrationInfo;
import io.vertx.spi.cluster.hazelcast.HazelcastClusterManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells the clustered bus where each member listens, from Hazelcast's list of members alone. The usual manager keeps that in
 * distributed maps, and a look-up there blocks for ten seconds and more when the oldest member is lost.
 */
final class Directory extends HazelcastClusterManager {
    private static final String ID = "__vertx.nodeId";
    private static final String BUS_PORT = "pinchlab.busPort";

    private final Map<String, NodeInfo> places = new ConcurrentHashMap<>();
    private final NodeInfo own;

    Directory(ClusterSettings settings) {
        super(withBusPort(Membership.config(settings), settings.busPort()));
        this.own = new NodeInfo(settings.advertised().getHostAddress(), settings.busPort(), null);
    }

    private static Config withBusPort(Config config, int port) {
        config.getMemberAttributeConfig().setAttribute(BUS_PORT, String.valueOf(port));
        return config;
    }

    /** Each member's id and place, this one's too, oldest first. A place is remembered until it is {@linkplain #forget forgotten}. */
    Map<String, String> members() {
        Map<String, String> found = new LinkedHashMap<>();
        for (Member member : getHazelcastInstance().getCluster().getMembers()) {
            String id = member.getAttribute(ID);
            String port = member.getAttribute(BUS_PORT);
            if (id != null && port != null) {
                places.putIfAbsent(id, new NodeInfo(member.getAddress().getHost(), Integer.parseInt(port), null));
                found.put(
                        id,
                        member.getAddress().getHost() + ":"
                                + member.getAddress().getPort());
            }
        }
        return found;
    }

    void forget(String id) {
        places.remove(id);
    }

    @Override
    public void getRegistrations(String address, Completable<List<RegistrationInfo>> result) {
        result.succeed(Inbox.owner(address).map(id -> new RegistrationInfo(id, 0, false)).stream()
                .toList());
    }

    @Override
    public void getNodeInfo(String id, Completable<NodeInfo> result) {
        if (!places.containsKey(id)) {
            members();
        }
        Optional.ofNullable(places.get(id))
                .ifPresentOrElse(result::succeed, () -> result.fail("Not a member of the cluster"));
    }

    @Override
    public synchronized NodeInfo getNodeInfo() {
        return own;
    }

    // The rest would only keep those maps.

    @Override
    public void setNodeInfo(NodeInfo info, Completable<Void> done) {
        done.succeed();
    }

    @Override
    public void addRegistration(String address, RegistrationInfo registration, Completable<Void> done) {
        done.succeed();
    }

    @Override
    public void removeRegistration(String address, RegistrationInfo registration, Completable<Void> done) {
        done.succeed();
    }

    @Override
    public synchronized void memberRemoved(MembershipEvent event) {}

    @Override
    public synchronized void stateChanged(LifecycleEvent event) {}
}
