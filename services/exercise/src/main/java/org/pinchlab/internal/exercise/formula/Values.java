package org.pinchlab.internal.exercise.formula;

import java.util.Arrays;
import java.util.List;

/** The value of each variable, in SI. Not a number where there is none. */
public final class Values {
    private final double[] slots;

    public Values(int count) {
        slots = new double[count];
        Arrays.fill(slots, Double.NaN);
    }

    private Values(double[] slots) {
        this.slots = slots;
    }

    public double get(Variable variable) {
        return slots[variable.slot()];
    }

    public void set(Variable variable, double si) {
        slots[variable.slot()] = si;
    }

    public boolean has(Variable variable) {
        return Double.isFinite(get(variable));
    }

    /** That of copying them. */
    public double effort() {
        return 0.005 * slots.length;
    }

    /** Whether each of these variables has the same value in both. One that has none differs. */
    public boolean agree(Values other, List<Variable> on) {
        for (Variable variable : on) {
            if (get(variable) != other.get(variable)) {
                return false;
            }
        }
        return true;
    }

    public Values copy() {
        return new Values(slots.clone());
    }
}
