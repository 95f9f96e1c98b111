package org.pinchlab.internal.exercise.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.targeting.StreamTable;

/**
 * What a network is to be designed for. It rests on givens alone.
 *
 * @param dtMin null where every stream has a contribution
 * @param tolerance in K
 */
public record Brief(
        List<StreamRow> streams,
        @Nullable Amount dtMin,
        @Nullable Amount u,
        List<UtilityRow> utilities,
        @Nullable UnitCost unitCost,
        double tolerance) {

    public record UnitCost(Amount fixed, Amount areaCoefficient, Amount areaExponent) {}

    /** Power, or energy per mass. */
    public Dimension heat() {
        return streams.get(0).duty().type().dimension();
    }

    public NetworkProblem problem(Values values) {
        return new NetworkProblem(
                new StreamTable(
                        dtMin == null ? 0 : dtMin.in(values),
                        streams.stream().map(row -> row.stream(values)).toList()),
                utilities.stream().map(row -> row.utility(values)).toList(),
                Amount.orNull(u, values),
                unitCost == null
                        ? null
                        : new CostLaw(
                                unitCost.fixed.in(values),
                                unitCost.areaCoefficient.in(values),
                                unitCost.areaExponent.in(values)),
                tolerance,
                heat().usualUnit().symbol());
    }
}
