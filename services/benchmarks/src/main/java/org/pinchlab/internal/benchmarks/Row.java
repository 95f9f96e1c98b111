package org.pinchlab.internal.benchmarks;

import java.util.Locale;

/** One line of the table of results. */
public record Row(String work, String target, String measured, String baseline, Met met) {
    public enum Met {
        YES("yes"),
        NO("**no**"),
        UNKNOWN("not known"),
        NO_TARGET("");

        private final String words;

        Met(String words) {
            this.words = words;
        }

        public static Met of(boolean met) {
            return met ? YES : NO;
        }
    }

    static final String HEADING = "| Work | Target | Measured | Baseline | Met |\n|---|---|---|---|---|";

    /** For a figure that has no target. */
    public static Row note(String work, String measured, String baseline) {
        return new Row(work, "", measured, baseline, Met.NO_TARGET);
    }

    /** To about three figures, with commas between thousands. */
    public static String figure(double value) {
        int decimals = value <= 0 || !Double.isFinite(value) ? 0 : Math.max(0, 2 - (int) Math.floor(Math.log10(value)));
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    String markdown() {
        return "| " + String.join(" | ", work, target, measured, baseline, met.words) + " |";
    }
}
