package org.pinchlab.internal.exercise.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.pinchlab.internal.network.NetworkEngine;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.network.design.Design;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Sizing;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** Where the methods' heavy calculations are done: in this JVM, or over the event bus. */
public interface Engines {
    <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input);

    default Targets target(StreamTable table) {
        return solve(TargetingEngine.TARGETS, table);
    }

    default Rating rate(Exchanger exchanger) {
        return solve(RatingEngine.RATING, exchanger);
    }

    default Sizing size(Service service) {
        return solve(RatingEngine.SIZING, service);
    }

    default NetworkReport check(Proposal proposal) {
        return solve(NetworkEngine.CHECK, proposal);
    }

    default Design design(DesignBrief brief) {
        return solve(NetworkEngine.DESIGN, brief);
    }

    /**
     * Tells of work that is done outside the engines, so that it can be bounded. The unit is about a microsecond, but it
     * is counted rather than timed, so that a file meets the same limits on every machine.
     */
    default void spend(double effort) {}

    /** Does independent pieces of work, whose calls to the engines may then travel as one batch. */
    default <T, R> List<R> each(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>(items.size());
        for (T item : items) {
            results.add(work.apply(item));
        }
        return Collections.unmodifiableList(results);
    }
}
