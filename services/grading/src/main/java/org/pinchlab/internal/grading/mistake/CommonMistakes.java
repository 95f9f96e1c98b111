package org.pinchlab.internal.grading.mistake;

import java.util.EnumSet;
import java.util.Set;

/**
 * The mistakes that an exercise's variants can be told to avoid. Students' numbers depend on this list and on its
 * mistakes' rules, so neither may change for a method that has been released.
 */
public final class CommonMistakes {
    private static final Set<Mistake> ALL = EnumSet.of(
            Mistake.NO_TEMPERATURE_SHIFT,
            Mistake.FULL_TEMPERATURE_SHIFT,
            Mistake.OVERALL_BALANCE_AS_TARGET,
            Mistake.HOT_COLD_SWAPPED,
            Mistake.LATENT_HEAT_OMITTED,
            Mistake.UTILITY_NOT_SHIFTED,
            Mistake.POCKET_IGNORED,
            Mistake.ARITHMETIC_MEAN,
            Mistake.LOG10_FOR_LN,
            Mistake.PARALLEL_FLOW_ASSUMED,
            Mistake.COUNTERFLOW_ASSUMED,
            Mistake.FOULING_IGNORED,
            Mistake.ZONES_IGNORED,
            Mistake.VAPOUR_FOR_LIQUID_FRACTION,
            Mistake.CELSIUS_FOR_KELVIN,
            Mistake.MASS_FLOWS_IGNORED);

    private CommonMistakes() {}

    public static boolean includes(Mistake mistake) {
        return ALL.contains(mistake);
    }
}
