package org.pinchlab.internal.analytics.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.quantities.Figures;

/** Finds the constant of one shape that most answers agree on. Each answer allows a range of constants. */
final class Scan {
    private record Edge(double at, int answer, boolean opens) {}

    private static final int MOST_FIGURES = 6;

    /** A simpler constant is taken if it keeps this share of the answers. */
    private static final double KEPT = 0.95;

    private final Likeness.Shape shape;
    private final List<Answer> answers;
    private final List<Edge> edges = new ArrayList<>();

    Scan(Likeness.Shape shape, List<Answer> answers) {
        this.shape = shape;
        this.answers = answers;
        for (int i = 0; i < answers.size(); i++) {
            WrongNumbers.Wrong wrong = answers.get(i).wrong();
            double one = shape.constant(wrong.answer() - wrong.window(), wrong.right());
            double other = shape.constant(wrong.answer() + wrong.window(), wrong.right());
            // Those who only rounded too much crowd just outside the tolerance.
            if (!wrong.near() && Double.isFinite(one) && Double.isFinite(other)) {
                edges.add(new Edge(Math.min(one, other), i, true));
                edges.add(new Edge(Math.max(one, other), i, false));
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::at).thenComparing(edge -> !edge.opens));
    }

    Optional<Likeness> best(BitSet left) {
        int depth = 0;
        int deepest = 0;
        double opened = 0;
        double centre = 0;
        for (Edge edge : edges) {
            if (left.get(edge.answer)) {
                if (edge.opens) {
                    opened = edge.at;
                } else if (depth > deepest) {
                    deepest = depth;
                    centre = (opened + edge.at) / 2;
                }
                depth += edge.opens ? 1 : -1;
            }
        }
        return deepest == 0 ? Optional.empty() : Optional.of(simplest(centre, KEPT * deepest, left));
    }

    private Likeness simplest(double centre, double enough, BitSet left) {
        return IntStream.rangeClosed(0, MOST_FIGURES)
                .mapToObj(figures -> figures == 0
                        ? DoubleStream.of(0)
                        : shape == Likeness.Shape.RATIO && Math.abs(centre) < 1
                                ? DoubleStream.of(
                                        Figures.round(centre, figures),
                                        Figures.round(1 / Figures.round(1 / centre, figures), MOST_FIGURES))
                                : DoubleStream.of(Figures.round(centre, figures)))
                .flatMap(DoubleStream::boxed)
                .<Likeness>map(constant -> new Likeness.Fitted(shape, constant))
                .filter(likeness ->
                        left.stream().filter(i -> answers.get(i).fits(likeness)).count() >= enough)
                .findFirst()
                .orElse(new Likeness.Fitted(shape, centre));
    }
}
