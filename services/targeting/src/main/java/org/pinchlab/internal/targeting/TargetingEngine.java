package org.pinchlab.internal.targeting;

import java.util.List;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/** What the targeting engine works out. */
public final class TargetingEngine {
    public static final String NAME = "targeting";

    public static final Calculation<StreamTable, Targets> TARGETS =
            new Calculation<>(NAME, "targets", StreamTable.class, Targets.class, Targeting::target);
    public static final Calculation<Outline.Of, Outline> OUTLINE =
            new Calculation<>(NAME, "outline", Outline.Of.class, Outline.class, Outline::of);
    public static final Calculation<UtilityLevels, UtilityLevels.Placement> PLACEMENT = new Calculation<>(
            NAME, "placement", UtilityLevels.class, UtilityLevels.Placement.class, UtilityLevels::place);
    public static final Calculation<AreaProblem, AreaTarget> AREA =
            new Calculation<>(NAME, "area", AreaProblem.class, AreaTarget.class, AreaTarget::of);
    public static final Calculation<CostProblem, CostTarget> COST =
            new Calculation<>(NAME, "cost", CostProblem.class, CostTarget.class, CostTarget::of);
    public static final Calculation<CostCurve.Range, CostCurve> COST_CURVE =
            new Calculation<>(NAME, "cost-curve", CostCurve.Range.class, CostCurve.class, CostCurve::of);
    public static final Calculation<TemperatureSearch, TemperatureSearch.Found> TEMPERATURE = new Calculation<>(
            NAME, "temperature", TemperatureSearch.class, TemperatureSearch.Found.class, TemperatureSearch::solve);

    static final List<Calculation<?, ?>> ALL =
            List.of(TARGETS, OUTLINE, PLACEMENT, AREA, COST, COST_CURVE, TEMPERATURE);

    private TargetingEngine() {}
}
