package org.pinchlab.rating;

import org.hipparchus.special.Gamma;

/** The textbook's effectiveness relations, which share nothing with the engine's F·LMTD route. */
final class EffectivenessNtu {
    private EffectivenessNtu() {}

    static double duty(Exchanger x) {
        double cMin = Math.min(x.hot().cp(), x.cold().cp());
        double cr = cMin / Math.max(x.hot().cp(), x.cold().cp());
        return effectiveness(x, x.ua() / cMin, cr)
                * cMin
                * (x.hot().inlet() - x.cold().inlet());
    }

    private static double effectiveness(Exchanger x, double ntu, double cr) {
        if (cr == 0) {
            return -Math.expm1(-ntu);
        }
        return switch (x.arrangement()) {
            case COUNTERFLOW -> {
                double rise = -Math.expm1(-ntu * (1 - cr));
                yield cr == 1 ? ntu / (1 + ntu) : rise / (1 - cr + cr * rise);
            }
            case PARALLEL -> -Math.expm1(-ntu * (1 + cr)) / (1 + cr);
            case SHELL_AND_TUBE -> {
                double root = Math.hypot(1, cr);
                double one = 2 / (1 + cr + root / Math.tanh(ntu / x.shells() * root / 2));
                double all = one;
                for (int shell = 1; shell < x.shells(); shell++) {
                    all = 1 - (1 - all) * (1 - one) / (1 - cr * all * one);
                }
                yield all;
            }
            case CROSSFLOW_UNMIXED -> {
                // Mason's series. Its first terms are all 1 when the NTU is large.
                double mean = cr * ntu;
                int first = (int) Math.max(0, mean - 9 * Math.sqrt(mean));
                double sum = first;
                for (int n = first + 1; n < mean + 9 * Math.sqrt(mean) + 30; n++) {
                    sum += Gamma.regularizedGammaP(n, ntu) * Gamma.regularizedGammaP(n, mean);
                }
                yield sum / mean;
            }
            case CROSSFLOW_HOT_MIXED, CROSSFLOW_COLD_MIXED ->
                (x.arrangement() == Arrangement.CROSSFLOW_HOT_MIXED)
                                == (x.hot().cp() <= x.cold().cp())
                        ? -Math.expm1(Math.expm1(-cr * ntu) / cr)
                        : -Math.expm1(cr * Math.expm1(-ntu)) / cr;
        };
    }
}
