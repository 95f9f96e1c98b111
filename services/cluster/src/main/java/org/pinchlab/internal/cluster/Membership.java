package org.pinchlab.internal.cluster;

import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.ServerSocketEndpointConfig;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;

/** Hazelcast's configuration. It holds only who the members are, and where they listen: no secret, and no user's data. */
final class Membership {
    private Membership() {}

    static Config config(ClusterSettings settings) {
        // Its first lines are logged before it has read any configuration.
        System.setProperty("hazelcast.logging.type", "slf4j");
        Config config = new Config().setClusterName("pinchlab");
        Map.ofEntries(
                        Map.entry("phone.home.enabled", "false"),
                        Map.entry("socket.bind.any", "false"),
                        Map.entry("local.localAddress", settings.host().getHostAddress()),
                        Map.entry("tcp.join.port.try.count", "1"),
                        Map.entry("wait.seconds.before.join", "0"),
                        // By default a frozen node is dropped after a minute, and a split is looked at after five.
                        Map.entry("heartbeat.interval.seconds", "1"),
                        Map.entry("max.no.heartbeat.seconds", "5"),
                        Map.entry("mastership.claim.timeout.seconds", "5"),
                        Map.entry("merge.first.run.delay.seconds", "2"),
                        Map.entry("merge.next.run.delay.seconds", "2"),
                        Map.entry("operation.call.timeout.millis", "5000"),
                        Map.entry("graceful.shutdown.max.wait", "5"),
                        // No data is kept in them.
                        Map.entry("partition.count", "1"),
                        Map.entry("io.thread.count", "1"),
                        Map.entry("health.monitoring.level", "OFF"))
                .forEach((name, value) -> config.setProperty("hazelcast." + name, value));
        config.getMetricsConfig().setEnabled(false);
        config.getSerializationConfig()
                .setJavaSerializationFilterConfig(
                        new JavaSerializationFilterConfig().setWhitelist(new ClassFilter().addPrefixes("io.vertx.")));

        ServerSocketEndpointConfig endpoint = new ServerSocketEndpointConfig()
                .setPort(settings.port())
                .setPortAutoIncrement(false)
                .setReuseAddress(true)
                .setPublicAddress(withPort(settings.advertised(), settings.port()));
        endpoint.setSocketConnectTimeoutSeconds(2);
        // The plain kind of port also takes clients, and spins a core while it connects to a member that is frozen.
        JoinConfig join = config.getAdvancedNetworkConfig()
                .setEnabled(true)
                .setMemberEndpointConfig(endpoint)
                .getJoin();
        // These would reach for other hosts, and for the metadata addresses of clouds.
        for (JoinConfig each : List.of(join, config.getNetworkConfig().getJoin())) {
            each.getMulticastConfig().setEnabled(false);
            each.getAutoDetectionConfig().setEnabled(false);
        }
        if (settings.discovery() instanceof ClusterSettings.Listed listed) {
            join.getTcpIpConfig()
                    .setEnabled(true)
                    .setConnectionTimeoutSeconds(2)
                    .setMembers(listed.members());
        } else if (settings.discovery() instanceof ClusterSettings.Dns dns) {
            // With a name, it asks only DNS and never the API of Kubernetes.
            join.getKubernetesConfig()
                    .setEnabled(true)
                    .setProperty("service-dns", dns.name())
                    .setProperty("service-port", String.valueOf(settings.port()));
            config.setProperty("hazelcast.discovery.public.ip.enabled", "false");
        }
        return config;
    }

    private static String withPort(InetAddress address, int port) {
        return (address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress()) + ":"
                + port;
    }
}
