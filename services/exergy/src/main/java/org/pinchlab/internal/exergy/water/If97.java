package org.pinchlab.internal.exergy.water;

/** The basic equations of IAPWS-IF97, in K, MPa, kg/m³ and kJ/kg. */
final class If97 {
    static final double CRITICAL_TEMPERATURE = 647.096;

    /** Above this, both saturated phases lie in region 3. */
    static final double REGION_3_FROM = 623.15;

    private static final double CRITICAL_DENSITY = 322;
    private static final double R = 0.461526;

    /** Denser than any saturated liquid of region 3, and thinner than any vapour. */
    private static final double DENSEST = 620;

    private static final double THINNEST = 100;
    private static final int MAX_STEPS = 200;

    record Phase(double enthalpy, double entropy, double cp) {}

    private If97() {}

    /** Region 4. */
    static double saturationPressure(double t) {
        double theta = t - 0.23855557567849 / (t - 650.17534844798);
        double a = (theta + 1167.0521452767) * theta - 724213.16703206;
        double b = (-17.073846940092 * theta + 12020.82470247) * theta - 3232555.0322333;
        double c = (14.91510861353 * theta - 4823.2657361591) * theta + 405113.40542057;
        double root = 2 * c / (StrictMath.sqrt(b * b - 4 * a * c) - b);
        return root * root * root * root;
    }

    static Phase saturatedLiquid(double t) {
        return t <= REGION_3_FROM ? region1(t, saturationPressure(t)) : region3(t, saturatedDensity(t, DENSEST));
    }

    static Phase saturatedVapour(double t) {
        return t <= REGION_3_FROM ? region2(t, saturationPressure(t)) : region3(t, saturatedDensity(t, THINNEST));
    }

    static Phase region1(double t, double p) {
        double tau = 1386 / t;
        double scale = tau / (tau - 1.222);
        PowerSeries.Value g = Coefficients.REGION_1.at(7.1 - p / 16.53, tau - 1.222);
        return new Phase(R * t * scale * g.y(), R * (scale * g.y() - g.sum()), -R * scale * scale * g.yy());
    }

    static Phase region2(double t, double p) {
        double tau = 540 / t;
        double scale = tau / (tau - 0.5);
        PowerSeries.Value ideal = Coefficients.REGION_2_IDEAL.at(1, tau);
        PowerSeries.Value real = Coefficients.REGION_2_RESIDUAL.at(p, tau - 0.5);
        double slope = ideal.y() + scale * real.y();
        return new Phase(
                R * t * slope,
                R * (slope - StrictMath.log(p) - ideal.sum() - real.sum()),
                -R * (ideal.yy() + scale * scale * real.yy()));
    }

    static Phase region3(double t, double density) {
        PowerSeries.Value f = helmholtz(t, density);
        return new Phase(
                R * t * (f.y() + f.x()),
                R * (f.y() - f.sum()),
                R * ((f.x() - f.xy()) * (f.x() - f.xy()) / (2 * f.x() + f.xx()) - f.yy()));
    }

    private static PowerSeries.Value helmholtz(double t, double density) {
        double delta = density / CRITICAL_DENSITY;
        double n = Coefficients.REGION_3_LOGARITHM;
        PowerSeries.Value f = Coefficients.REGION_3.at(delta, CRITICAL_TEMPERATURE / t);
        return new PowerSeries.Value(f.sum() + n * StrictMath.log(delta), f.x() + n, f.xx() - n, f.y(), f.yy(), f.xy());
    }

    /** Newton's method from outside the two-phase dome, from where it cannot pass the phase's own root. */
    private static double saturatedDensity(double t, double start) {
        double pressure = 1000 * saturationPressure(t);
        double density = start;
        for (int i = 0; i < MAX_STEPS && t < CRITICAL_TEMPERATURE; i++) {
            PowerSeries.Value f = helmholtz(t, density);
            double slope = R * t * (2 * f.x() + f.xx());
            double step = (pressure - density * R * t * f.x()) / slope;
            // In the last ten-thousandth of a kelvin, regions 3 and 4 disagree by more than the dome is deep.
            if (slope <= 0 || (density + step - CRITICAL_DENSITY) * (start - CRITICAL_DENSITY) <= 0) {
                break;
            }
            density += step;
            if (Math.abs(step) < 1e-8 * density) {
                return density;
            }
        }
        return CRITICAL_DENSITY;
    }
}
