package org.pinchlab.internal.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a learner about a network.
 *
 * @param heat what it adds to the energy penalty, or what a stream's target is missed by
 * @param units those along a loop or a utility path
 */
public record Finding(
        Code code,
        Severity severity,
        String message,
        @Nullable String unit,
        @Nullable String stream,
        @Nullable Double heat,
        @Nullable List<String> units) {

    public enum Severity {
        /** The network cannot work. */
        FAULT,
        /** It uses more utility than it need. */
        WASTE,
        /** A design rule that explains a fault or a waste. */
        RULE,
        NOTE
    }

    /** Gravest first. */
    public enum Code {
        TEMPERATURE_CROSS(Severity.FAULT),
        APPROACH_VIOLATED(Severity.FAULT),
        TARGET_MISSED(Severity.FAULT),
        HEATER_BELOW_PINCH(Severity.WASTE),
        COOLER_ABOVE_PINCH(Severity.WASTE),
        CROSS_PINCH(Severity.WASTE),
        CP_RULE(Severity.RULE),
        STREAM_COUNT_RULE(Severity.RULE),
        SPLIT_NEEDED(Severity.RULE),
        EXTRA_UNITS(Severity.NOTE),
        LOOP(Severity.NOTE),
        UTILITY_PATH(Severity.NOTE),
        EXCESSIVE_DRIVING_FORCE(Severity.NOTE),
        UNEQUAL_MIXING(Severity.NOTE),
        HOT_HEAT_TO_COOLING(Severity.NOTE),
        ACROSS_AMBIENT(Severity.NOTE),
        UNEQUAL_CP(Severity.NOTE);

        private final Severity severity;

        Code(Severity severity) {
            this.severity = severity;
        }
    }

    public static Finding of(Code code, String message) {
        return new Finding(code, code.severity, message, null, null, null, null);
    }

    public Finding atUnit(String name) {
        return new Finding(code, severity, message, name, stream, heat, units);
    }

    public Finding onStream(String name) {
        return new Finding(code, severity, message, unit, name, heat, units);
    }

    public Finding withHeat(double amount) {
        return new Finding(code, severity, message, unit, stream, amount, units);
    }

    public Finding asNote() {
        return new Finding(code, Severity.NOTE, message, unit, stream, heat, units);
    }

    public Finding along(List<String> names) {
        return new Finding(code, severity, message, names.get(0), stream, heat, List.copyOf(names));
    }
}
