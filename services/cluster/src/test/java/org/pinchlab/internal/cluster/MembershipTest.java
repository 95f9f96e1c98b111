package org.pinchlab.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hazelcast's defaults reach for other hosts. This starts nothing. */
class MembershipTest {
    static Stream<ClusterSettings.Discovery> discoveries() {
        return Stream.of(
                new ClusterSettings.Listed(List.of("127.0.0.1:5701")), new ClusterSettings.Dns("members.invalid"));
    }

    @ParameterizedTest
    @MethodSource("discoveries")
    void itLooksOnlyWhereItIsTold(ClusterSettings.Discovery discovery) {
        InetAddress own = InetAddress.getLoopbackAddress();
        Path none = Path.of("none");
        Config config =
                Membership.config(new ClusterSettings(own, own, 5701, 5702, discovery, new BusKeys(none, none, none)));

        assertThat(config.getAdvancedNetworkConfig().isEnabled()).isTrue();
        JoinConfig join = config.getAdvancedNetworkConfig().getJoin();
        assertThat(join.getMulticastConfig().isEnabled()).isFalse();
        assertThat(join.getAutoDetectionConfig().isEnabled()).isFalse();
        assertThat(join.getTcpIpConfig().isEnabled()).isEqualTo(discovery instanceof ClusterSettings.Listed);
        assertThat(join.getKubernetesConfig().isEnabled())
                .isEqualTo(join.getKubernetesConfig().getProperty("service-dns") != null);
        assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
        assertThat(config.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");
    }
}
