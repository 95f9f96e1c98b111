package org.pinchlab.internal.exercise.formula;

/** A condition on two values. Those equal but for rounding count as equal, so that no variant hangs on a last bit. */
public record Comparison(Expr left, String relation, Expr right) {
    private static final double ROUNDING = 1e-9;

    public boolean holds(Values values) {
        double a = left.evaluate(values);
        double b = right.evaluate(values);
        if (!Double.isFinite(a - b)) {
            return false;
        }
        int order = Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b)) ? 0 : Double.compare(a, b);
        return switch (relation) {
            case "<" -> order < 0;
            case "<=", "≤" -> order <= 0;
            case ">" -> order > 0;
            case ">=", "≥" -> order >= 0;
            case "!=", "≠" -> order != 0;
            default -> order == 0;
        };
    }
}
