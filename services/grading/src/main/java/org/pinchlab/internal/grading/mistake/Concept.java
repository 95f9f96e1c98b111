package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What there is to teach again when a mistake is made. */
public enum Concept {
    UNITS(
            "Units and algebra",
            Mistake.SIGN_REVERSED,
            Mistake.UNIT_SCALE,
            Mistake.CELSIUS_FOR_KELVIN,
            Mistake.KELVIN_FOR_CELSIUS,
            Mistake.OFFSET_ON_DIFFERENCE,
            Mistake.RATIO_INVERTED,
            Mistake.MULTIPLIED_FOR_DIVIDED,
            Mistake.PERCENT_AND_FRACTION_CONFUSED,
            Mistake.ROUNDED_TOO_EARLY),
    BALANCES(
            "Energy balances",
            Mistake.TEMPERATURE_FOR_DIFFERENCE,
            Mistake.BALANCE_SIGN_REVERSED,
            Mistake.HEAT_TRANSFER_OMITTED,
            Mistake.MASS_FLOWS_IGNORED,
            Mistake.HOT_COLD_SWAPPED),
    SHIFTING(
            "Shifted temperatures",
            Mistake.NO_TEMPERATURE_SHIFT,
            Mistake.FULL_TEMPERATURE_SHIFT,
            Mistake.HALF_TEMPERATURE_SHIFT,
            Mistake.REVERSED_TEMPERATURE_SHIFT,
            Mistake.CONTRIBUTIONS_IGNORED,
            Mistake.SHIFTED_AS_ACTUAL,
            Mistake.ACTUAL_AS_SHIFTED,
            Mistake.PINCH_UNSHIFTED_BY_WHOLE_DTMIN),
    CASCADE(
            "The heat cascade",
            Mistake.LATENT_HEAT_OMITTED,
            Mistake.OVERALL_BALANCE_AS_TARGET,
            Mistake.NO_HEAT_RECOVERY,
            Mistake.TOTAL_DUTY_AS_RECOVERY,
            Mistake.FIRST_DEFICIT_AS_TARGET,
            Mistake.INTERVAL_DEFICIT_AS_TARGET,
            Mistake.CASCADE_SIGNS_REVERSED,
            Mistake.BOUNDARY_MISSED,
            Mistake.INTERVAL_SIGN_REVERSED,
            Mistake.HOT_UTILITY_NOT_ADDED),
    CURVES(
            "Composite curves",
            Mistake.SHIFTED_CURVE_FOR_ACTUAL,
            Mistake.CURVE_MIRRORED,
            Mistake.CORNERS_OMITTED,
            Mistake.STREAMS_NOT_COMBINED,
            Mistake.CURVES_NOT_SLID_APART),
    UTILITIES("Utility levels", Mistake.UTILITY_NOT_SHIFTED, Mistake.POCKET_IGNORED, Mistake.WHOLE_TARGET_ON_ONE_LEVEL),
    CAPITAL(
            "Unit, area and cost targets",
            Mistake.ONE_UNIT_FOR_EACH_STREAM,
            Mistake.UTILITIES_NOT_COUNTED,
            Mistake.PINCH_IGNORED_IN_UNITS,
            Mistake.DTMIN_AS_DRIVING_FORCE,
            Mistake.UTILITY_AREA_OMITTED,
            Mistake.AREA_COSTED_AS_ONE_UNIT,
            Mistake.FIXED_COST_COUNTED_ONCE,
            Mistake.COOLING_COST_OMITTED),
    DRIVING_FORCE(
            "Mean temperature difference",
            Mistake.ARITHMETIC_MEAN,
            Mistake.LOG10_FOR_LN,
            Mistake.ONE_END_ONLY,
            Mistake.STREAM_CHANGES_AS_ENDS,
            Mistake.INLET_DIFFERENCE_AS_DRIVING_FORCE,
            Mistake.PARALLEL_FLOW_ASSUMED,
            Mistake.COUNTERFLOW_ASSUMED,
            Mistake.WIDER_END_AS_APPROACH,
            Mistake.SHELLS_MISCOUNTED),
    RATING(
            "Coefficients and rating",
            Mistake.FOULING_IGNORED,
            Mistake.COEFFICIENTS_ADDED,
            Mistake.CAPACITY_RATES_SWAPPED,
            Mistake.LARGER_CAPACITY_IN_NTU,
            Mistake.INFINITE_AREA_ASSUMED,
            Mistake.GUESS_AS_ANSWER),
    PHASE_CHANGE(
            "Phase change",
            Mistake.VAPOUR_FOR_LIQUID_FRACTION,
            Mistake.EVAPORATION_ON_MIXING_OMITTED,
            Mistake.FRACTION_OF_ONE_FEED,
            Mistake.SENSIBLE_HEAT_OMITTED,
            Mistake.HEAT_CAPACITY_OF_OTHER_PHASE,
            Mistake.WHOLE_FLOW_EVAPORATED,
            Mistake.ZONES_IGNORED,
            Mistake.VALVE_TAKEN_AS_TURBINE,
            Mistake.TEMPERATURE_SCALED_WITH_PRESSURE,
            Mistake.WRONG_STEAM_TABLE_COLUMN),
    EXERGY(
            "Exergy",
            Mistake.HEAT_AS_EXERGY,
            Mistake.ENTROPY_TERM_ADDED,
            Mistake.CARNOT_FACTOR_AT_INLET,
            Mistake.ENTROPY_AS_LOSS,
            Mistake.ONE_SIDE_AS_LOSS),
    FITS(
            "Fitting properties",
            Mistake.R_FOR_R_SQUARED,
            Mistake.COEFFICIENTS_REVERSED,
            Mistake.MEAN_ERROR_AS_WORST,
            Mistake.DEGREE_JUDGED_BY_R_SQUARED),
    FEASIBILITY("Networks that work", Mistake.TEMPERATURE_CROSS, Mistake.APPROACH_VIOLATED, Mistake.TARGET_MISSED),
    PINCH_DESIGN(
            "The pinch design method",
            Mistake.CROSS_PINCH,
            Mistake.HEATER_BELOW_PINCH,
            Mistake.COOLER_ABOVE_PINCH,
            Mistake.CP_RULE,
            Mistake.STREAM_COUNT_RULE,
            Mistake.SPLIT_NEEDED),
    EVOLUTION("Simplifying a network", Mistake.EXTRA_UNITS, Mistake.UTILITY_OVER_LIMIT, Mistake.COST_OVER_LIMIT),
    AUTHORED("Particular to an exercise");

    private static final Map<String, Concept> BY_MISTAKE = Stream.of(values())
            .flatMap(concept -> concept.mistakes.stream().map(mistake -> Map.entry(mistake.id(), concept)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Mistake> mistakes;

    Concept(String title, Mistake... mistakes) {
        this.title = title;
        this.mistakes = List.of(mistakes);
    }

    /** An id that the catalogue lacks is an author's. */
    public static Concept of(String mistake) {
        return BY_MISTAKE.getOrDefault(mistake, AUTHORED);
    }

    public boolean isOfNetworks() {
        return this == FEASIBILITY || this == PINCH_DESIGN || this == EVOLUTION;
    }

    public String title() {
        return title;
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }
}
