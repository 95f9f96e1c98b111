package org.pinchlab.internal.app;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.cluster.ClusterSettings;
import org.pinchlab.internal.gateway.HttpSettings;

/**
 * What one process runs, and where.
 *
 * @param storage null if none of its roles needs one
 * @param cluster null for one process on its own
 * @param monitor where the metrics are served, if anywhere
 * @param demoPassword given if the demo course is to be installed, and its accounts may sign in
 * @param drain how long it goes on serving after it has begun to fail its probes
 */
record NodeSettings(
        Set<NodeRole> roles,
        HttpSettings http,
        @Nullable Storage storage,
        @Nullable ClusterSettings cluster,
        @Nullable InetSocketAddress monitor,
        @Nullable String demoPassword,
        Duration drain) {
    boolean has(NodeRole role) {
        return roles.contains(role);
    }
}
