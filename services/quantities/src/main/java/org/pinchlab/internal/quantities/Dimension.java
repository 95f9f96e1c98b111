package org.pinchlab.internal.quantities;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Exponents of mass, length, time and temperature. */
public record Dimension(int mass, int length, int time, int temperature) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(1, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);
    public static final Dimension AREA = LENGTH.power(2);
    public static final Dimension ENERGY = new Dimension(1, 2, -2, 0);
    public static final Dimension POWER = ENERGY.per(TIME);
    public static final Dimension PRESSURE = ENERGY.per(LENGTH.power(3));
    public static final Dimension MASS_FLOW = MASS.per(TIME);
    public static final Dimension SPECIFIC_ENERGY = ENERGY.per(MASS);
    public static final Dimension SPECIFIC_HEAT = SPECIFIC_ENERGY.per(TEMPERATURE);
    public static final Dimension CAPACITY_RATE = POWER.per(TEMPERATURE);
    public static final Dimension TRANSFER_COEFFICIENT = CAPACITY_RATE.per(AREA);

    private record Known(String name, String usualUnit) {}

    private static final Map<Dimension, Known> KNOWN = Map.ofEntries(
            Map.entry(NONE, new Known("a pure number", "")),
            Map.entry(MASS, new Known("a mass", "kg")),
            Map.entry(LENGTH, new Known("a length", "m")),
            Map.entry(TIME, new Known("a time", "s")),
            Map.entry(TEMPERATURE, new Known("a temperature", "K")),
            Map.entry(AREA, new Known("an area", "m²")),
            Map.entry(LENGTH.power(3), new Known("a volume", "m³")),
            Map.entry(ENERGY, new Known("an energy", "kJ")),
            Map.entry(POWER, new Known("a power (heat flow)", "kW")),
            Map.entry(PRESSURE, new Known("a pressure", "kPa")),
            Map.entry(MASS_FLOW, new Known("a mass flow", "kg/s")),
            Map.entry(LENGTH.power(3).per(TIME), new Known("a volume flow", "m³/s")),
            Map.entry(SPECIFIC_ENERGY, new Known("an energy per mass", "kJ/kg")),
            Map.entry(SPECIFIC_HEAT, new Known("a specific heat capacity", "kJ/(kg K)")),
            Map.entry(CAPACITY_RATE, new Known("a power per degree", "kW/K")),
            Map.entry(POWER.per(AREA), new Known("a heat flux", "kW/m²")),
            Map.entry(TRANSFER_COEFFICIENT, new Known("a heat transfer coefficient", "kW/(m² K)")),
            Map.entry(TRANSFER_COEFFICIENT.power(-1), new Known("a thermal resistance", "m² K/kW")));

    /** Every value that goes to an engine or comes from one asks for its unit, so each is read only once. */
    private static final Map<Dimension, Unit> USUAL_UNITS = new ConcurrentHashMap<>();

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass, length + other.length, time + other.time, temperature + other.temperature);
    }

    public Dimension per(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int n) {
        return new Dimension(mass * n, length * n, time * n, temperature * n);
    }

    /** This dimension to a fractional power, unless that leaves a fractional or absurd exponent. */
    public Optional<Dimension> raisedTo(double n) {
        int[] exponents = {mass, length, time, temperature};
        for (int i = 0; i < exponents.length; i++) {
            double raised = exponents[i] * n;
            if (!(Math.abs(raised - Math.rint(raised)) < 1e-9 && Math.abs(raised) < 100)) {
                return Optional.empty();
            }
            exponents[i] = (int) Math.rint(raised);
        }
        return Optional.of(new Dimension(exponents[0], exponents[1], exponents[2], exponents[3]));
    }

    /** Words for a message: "a mass flow". */
    public String describe() {
        Known known = KNOWN.get(this);
        return known == null ? "a quantity in " + baseUnits() : known.name;
    }

    /** The unit that the course uses for this dimension. */
    public Unit usualUnit() {
        Unit unit = USUAL_UNITS.get(this);
        if (unit != null) {
            return unit;
        }
        Known known = KNOWN.get(this);
        if (known == null) {
            return new Unit(baseUnits(), this, 1, 0);
        }
        unit = Unit.of(known.usualUnit);
        USUAL_UNITS.put(this, unit);
        return unit;
    }

    private String baseUnits() {
        return (factor("kg", mass) + factor("m", length) + factor("s", time) + factor("K", temperature)).strip();
    }

    private static String factor(String symbol, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? " " + symbol : " " + symbol + "^" + exponent;
    }
}
