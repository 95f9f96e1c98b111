package org.pinchlab.internal.quantities;

import static org.pinchlab.internal.quantities.Dimension.AREA;
import static org.pinchlab.internal.quantities.Dimension.ENERGY;
import static org.pinchlab.internal.quantities.Dimension.LENGTH;
import static org.pinchlab.internal.quantities.Dimension.MASS;
import static org.pinchlab.internal.quantities.Dimension.POWER;
import static org.pinchlab.internal.quantities.Dimension.PRESSURE;
import static org.pinchlab.internal.quantities.Dimension.TEMPERATURE;
import static org.pinchlab.internal.quantities.Dimension.TIME;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The named units and their spellings. The Btu and the calorie are the International Table ones. */
final class UnitTable {
    private static final double BTU = 1055.05585262;
    private static final double POUND = 0.45359237;
    private static final Map<String, Unit> EXACT = new HashMap<>();
    private static final Map<String, Set<Unit>> ANY_CASE = new HashMap<>();

    static {
        add(Dimension.NONE, 0.01, "% percent");
        add(TEMPERATURE, 1, "K °K degK kelvin kelvins");
        add(TEMPERATURE, 5.0 / 9, "°R R degR rankine");
        add(TEMPERATURE, 1, Unit.ZERO_CELSIUS, "°C C oC degC celsius");
        add(TEMPERATURE, 5.0 / 9, 459.67 * 5 / 9, "°F F oF degF fahrenheit");
        add(POWER, 1e-3, "mW");
        add(POWER, 1, "W watt watts");
        add(POWER, 1e3, "kW kilowatt kilowatts");
        add(POWER, 1e6, "MW megawatt megawatts");
        add(POWER, 1e9, "GW");
        add(POWER, 550 * 0.3048 * POUND * 9.80665, "hp");
        add(POWER, BTU / 3600, "Btuh");
        add(ENERGY, 1, "J joule joules");
        add(ENERGY, 1e3, "kJ");
        add(ENERGY, 1e6, "MJ");
        add(ENERGY, 1e9, "GJ");
        add(ENERGY, 3.6e3, "Wh");
        add(ENERGY, 3.6e6, "kWh");
        add(ENERGY, 3.6e9, "MWh");
        add(ENERGY, 3.6e12, "GWh");
        add(ENERGY, 4.1868, "cal");
        add(ENERGY, 4.1868e3, "kcal");
        add(ENERGY, 4.1868e6, "Mcal");
        add(ENERGY, 4.1868e9, "Gcal");
        add(ENERGY, BTU, "Btu");
        add(ENERGY, BTU * 1e3, "kBtu");
        add(ENERGY, BTU * 1e6, "MMBtu");
        add(MASS, 1e-3, "g");
        add(MASS, 1, "kg");
        add(MASS, 1e3, "t tonne tonnes");
        add(MASS, POUND, "lb lbm lbs");
        add(LENGTH, 1e-3, "mm");
        add(LENGTH, 1e-2, "cm");
        add(LENGTH, 1, "m metre metres meter meters");
        add(LENGTH, 1e3, "km");
        add(LENGTH, 0.0254, "in inch");
        add(LENGTH, 0.3048, "ft foot feet");
        add(AREA, 1, "sqm");
        add(AREA, 0.3048 * 0.3048, "sqft");
        add(LENGTH.power(3), 1e-3, "L litre litres liter liters");
        add(TIME, 1, "s sec second seconds");
        add(TIME, 60, "min");
        add(TIME, 3600, "h hr hour hours");
        add(TIME, 86_400, "day days");
        add(TIME, 365 * 86_400, "yr year years");
        add(PRESSURE, 1, "Pa");
        add(PRESSURE, 1e3, "kPa");
        add(PRESSURE, 1e6, "MPa");
        add(PRESSURE, 100, "mbar");
        add(PRESSURE, 1e5, "bar bara");
        add(PRESSURE, 101_325, "atm");
        add(PRESSURE, POUND * 9.80665 / (0.0254 * 0.0254), "psi psia");
    }

    private UnitTable() {}

    /** Wrong capitals are forgiven where they leave one meaning: {@code kw} does, {@code mw} does not. */
    static @Nullable Unit find(String word) {
        Unit exact = EXACT.get(word);
        if (exact != null) {
            return exact;
        }
        Set<Unit> candidates = spelledLike(word);
        return candidates.size() == 1 ? candidates.iterator().next() : null;
    }

    static Set<Unit> spelledLike(String word) {
        return ANY_CASE.getOrDefault(word.toLowerCase(Locale.ROOT), Set.of());
    }

    private static void add(Dimension dimension, double factor, String spellings) {
        add(dimension, factor, 0, spellings);
    }

    private static void add(Dimension dimension, double factor, double offset, String spellings) {
        List<String> words = List.of(spellings.split(" "));
        Unit unit = new Unit(words.get(0), dimension, factor, offset);
        for (String word : words) {
            EXACT.put(word, unit);
            ANY_CASE.computeIfAbsent(word.toLowerCase(Locale.ROOT), key -> new LinkedHashSet<>())
                    .add(unit);
        }
    }
}
