package org.pinchlab.targeting;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;

/**
 * A stream to be cooled or heated. Temperatures are in °C. Heat may be a power or an energy per kg, in any one unit
 * used throughout the table.
 *
 * @param duty the heat given up or taken in between supply and target, positive
 * @param dtContribution the stream's own share of the minimum approach, in place of ΔTmin / 2
 * @param h the film coefficient, which the energy targets do not depend on
 */
public record ProcessStream(
        String name,
        Kind kind,
        double supply,
        double target,
        double duty,
        @Nullable Double dtContribution,
        @Nullable Double h) {
    /** A hot stream gives heat up; a cold one takes it in. */
    public enum Kind {
        HOT,
        COLD
    }

    public ProcessStream {
        requireNonNull(name);
        requireNonNull(kind);
        Checks.temperature("supply", supply);
        Checks.temperature("target", target);
        Checks.positive("duty", duty);
        if (supply != target && kind != kindOf(supply, target)) {
            throw new InvalidInputException(
                    "kind",
                    "is %s, but a stream from %s to %s °C is not"
                            .formatted(EnumNames.of(kind), Figures.of(supply), Figures.of(target)));
        }
        if (dtContribution != null) {
            Checks.temperatureDifference("dtContribution", dtContribution);
        }
        if (h != null) {
            Checks.positive("h", h);
        }
    }

    /** A stream with a constant heat capacity flow rate. */
    public static ProcessStream sensible(String name, double supply, double target, double cp) {
        Checks.temperature("supply", supply);
        Checks.temperature("target", target);
        Checks.positive("cp", cp);
        if (supply == target) {
            throw new InvalidInputException(
                    "cp", "carries no heat when supply equals target. Give duty and kind instead");
        }
        return new ProcessStream(
                name, kindOf(supply, target), supply, target, cp * Math.abs(supply - target), null, null);
    }

    /** A stream that condenses or boils at one temperature. */
    public static ProcessStream latent(String name, Kind kind, double temperature, double duty) {
        return new ProcessStream(name, kind, temperature, temperature, duty, null, null);
    }

    public ProcessStream withDtContribution(double contribution) {
        return new ProcessStream(name, kind, supply, target, duty, contribution, h);
    }

    public boolean isothermal() {
        return supply == target;
    }

    /** The heat capacity flow rate; infinite for an isothermal stream. */
    public double cp() {
        return duty / Math.abs(supply - target);
    }

    /** The stream's share of the minimum approach in a table with this ΔTmin. */
    public double contribution(double dtMin) {
        return dtContribution == null ? dtMin / 2 : dtContribution;
    }

    /** What is added to its temperatures to shift them: hot streams move down and cold streams up. */
    public double shift(double dtMin) {
        return kind == Kind.HOT ? -contribution(dtMin) : contribution(dtMin);
    }

    private static Kind kindOf(double supply, double target) {
        return supply > target ? Kind.HOT : Kind.COLD;
    }
}
