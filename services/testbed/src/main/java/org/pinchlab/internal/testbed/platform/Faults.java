package org.pinchlab.internal.testbed.platform;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Which requests go wrong, and when each arrived. */
final class Faults {
    private final Map<Service, Queue<Fault>> planned = new EnumMap<>(Service.class);
    private final Map<Service, List<Instant>> arrivals = new EnumMap<>(Service.class);
    private boolean down;

    synchronized void setDown(boolean down) {
        this.down = down;
    }

    synchronized void plan(Service service, int times, Fault fault) {
        if (fault instanceof Fault.NextLink && service != Service.MEMBERS) {
            throw new IllegalArgumentException("Only the roster has a next link");
        }
        planned.computeIfAbsent(service, unused -> new ArrayDeque<>()).addAll(Collections.nCopies(times, fault));
    }

    synchronized List<Instant> arrivals(Service service) {
        return List.copyOf(arrivals.getOrDefault(service, List.of()));
    }

    /** Notes a request and gives its fault. While the services are down it throws, and uses no fault up. */
    synchronized @Nullable Fault arrive(Service service) throws IOException {
        arrivals.computeIfAbsent(service, unused -> new ArrayList<>()).add(Instant.now());
        if (down && service != Service.KEYS) {
            throw new IOException("The services are down");
        }
        Queue<Fault> faults = planned.get(service);
        return faults == null ? null : faults.poll();
    }
}
