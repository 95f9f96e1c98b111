package org.pinchlab.internal.quantities;

import org.pinchlab.InvalidInputException;

/** Range checks for the engines' inputs. The bounds keep every product of inputs finite. */
public final class Checks {
    public static final double HOTTEST = 100_000;
    private static final double LARGEST = 1e18;
    private static final double SMALLEST = 1e-18;

    private Checks() {}

    public static void temperature(String field, double celsius) {
        if (celsius < -Unit.ZERO_CELSIUS) {
            throw new InvalidInputException(field, Figures.of(celsius) + " °C is below absolute zero");
        }
        atMost(field, celsius, HOTTEST);
    }

    public static void temperatureDifference(String field, double kelvin) {
        notNegative(field, kelvin);
        atMost(field, kelvin, HOTTEST);
    }

    public static void positive(String field, double value) {
        if (value <= 0) {
            throw new InvalidInputException(field, "must be positive, but is " + Figures.of(value));
        }
        notNegative(field, value);
    }

    public static void notNegative(String field, double value) {
        if (value < 0) {
            throw new InvalidInputException(field, "must not be negative, but is " + Figures.of(value));
        }
        if (value > 0 && value < SMALLEST) {
            throw new InvalidInputException(field, "is too small: the limit is " + Figures.of(SMALLEST));
        }
        atMost(field, value, LARGEST);
    }

    public static void count(String field, int entries, int limit) {
        count(field, entries, limit, "");
    }

    /** {@code where} tells this limit from the field's wider one: " for a design". */
    public static void count(String field, int entries, int limit, String where) {
        if (entries > limit) {
            throw new InvalidInputException(
                    field, "has " + entries + " entries, and the limit" + where + " is " + limit);
        }
    }

    private static void atMost(String field, double value, double limit) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException(field, "is not a number");
        }
        if (value > limit) {
            throw new InvalidInputException(field, "is too large: the limit is " + Figures.of(limit));
        }
    }
}
