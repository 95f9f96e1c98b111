package org.pinchlab.internal.exergy.water;

import java.util.List;
import java.util.stream.IntStream;

/** A sum of terms n·xᴵ·yᴶ. Powers are taken by multiplication, which gives the same digits on every JVM. */
record PowerSeries(List<Term> terms) {
    record Term(int i, int j, double n) {}

    /** The sum and its derivatives, each times the variables that it is taken by: {@code xy} is x·y·∂²/∂x∂y. */
    record Value(double sum, double x, double xx, double y, double yy, double xy) {}

    static PowerSeries of(String table) {
        String[] cells = table.strip().split("\\s+", -1);
        return new PowerSeries(IntStream.range(0, cells.length / 3)
                .mapToObj(k -> new Term(
                        Integer.parseInt(cells[3 * k]),
                        Integer.parseInt(cells[3 * k + 1]),
                        Double.parseDouble(cells[3 * k + 2])))
                .toList());
    }

    Value at(double x, double y) {
        double sum = 0;
        double byX = 0;
        double byXx = 0;
        double byY = 0;
        double byYy = 0;
        double byXy = 0;
        for (Term term : terms) {
            double value = term.n * power(x, term.i) * power(y, term.j);
            sum += value;
            byX += term.i * value;
            byXx += term.i * (term.i - 1) * value;
            byY += term.j * value;
            byYy += term.j * (term.j - 1) * value;
            byXy += term.i * term.j * value;
        }
        return new Value(sum, byX, byXx, byY, byYy, byXy);
    }

    private static double power(double base, int exponent) {
        double result = 1;
        for (int left = Math.abs(exponent); left > 0; left >>= 1) {
            result *= left % 2 == 1 ? base : 1;
            base *= base;
        }
        return exponent < 0 ? 1 / result : result;
    }
}
