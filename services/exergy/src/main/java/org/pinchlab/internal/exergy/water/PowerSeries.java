package org.pinchlab.internal.exergy.water;

import java.util.List;
import java.util.stream.IntStream;

/** A sum of terms n·xᴵ·yᴶ. Powers are taken by multiplication, which gives the same digits on every JVM. */
record PowerSeries(List<Term> terms, int highestI, int highestJ) {
    record Term(int i, int j, double n) {}

    /** The sum and its derivatives, each times the variables that it is taken by: {@code xy} is x·y·∂²/∂x∂y. */
    record Value(double sum, double x, double xx, double y, double yy, double xy) {}

    static PowerSeries of(String table) {
        String[] cells = table.strip().split("\\s+", -1);
        List<Term> terms = IntStream.range(0, cells.length / 3)
                .mapToObj(k -> new Term(
                        Integer.parseInt(cells[3 * k]),
                        Integer.parseInt(cells[3 * k + 1]),
                        Double.parseDouble(cells[3 * k + 2])))
                .toList();
        return new PowerSeries(
                terms,
                terms.stream().mapToInt(Term::i).max().orElseThrow(),
                terms.stream().mapToInt(term -> Math.abs(term.j)).max().orElseThrow());
    }

    Value at(double x, double y) {
        double[] ofX = powers(x, highestI);
        double[] ofY = powers(y, highestJ);
        double sum = 0;
        double byX = 0;
        double byXx = 0;
        double byY = 0;
        double byYy = 0;
        double byXy = 0;
        for (Term term : terms) {
            double value = term.j < 0 ? term.n * ofX[term.i] / ofY[-term.j] : term.n * ofX[term.i] * ofY[term.j];
            sum += value;
            byX += term.i * value;
            byXx += term.i * (term.i - 1) * value;
            byY += term.j * value;
            byYy += term.j * (term.j - 1) * value;
            byXy += term.i * term.j * value;
        }
        return new Value(sum, byX, byXx, byY, byYy, byXy);
    }

    private static double[] powers(double base, int highest) {
        double[] powers = new double[highest + 1];
        powers[0] = 1;
        for (int k = 1; k <= highest; k++) {
            powers[k] = powers[k - 1] * base;
        }
        return powers;
    }
}
