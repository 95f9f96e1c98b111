package org.pinchlab.internal.app;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.quantities.EnumNames;

/** A service that a node can run. */
enum NodeRole {
    GATEWAY,
    CLASSROOM,
    ANALYTICS,
    GRADING,
    TARGETING,
    RATING,
    NETWORK,
    EXERGY;

    static final Set<NodeRole> ALL = Set.of(values());
    private static final Set<NodeRole> ENGINES = Set.of(TARGETING, RATING, NETWORK, EXERGY);

    /** A list with commas, in which {@code engines} and {@code all} stand for several. */
    static Set<NodeRole> parse(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .flatMap(name -> switch (name) {
                    case "all" -> ALL.stream();
                    case "engines" -> ENGINES.stream();
                    default -> Stream.of(EnumNames.parse(NodeRole.class, name));
                })
                .collect(Collectors.toUnmodifiableSet());
    }

    boolean needsDatabase() {
        return this == CLASSROOM || this == ANALYTICS;
    }
}
