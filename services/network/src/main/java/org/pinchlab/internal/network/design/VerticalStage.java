package org.pinchlab.internal.network.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pinchlab.internal.targeting.Divide;

/**
 * Vertical heat transfer over the coldest interval of the remaining composite curves. It is always possible and removes
 * a corner from the curves, so a design always comes to an end. It costs many units, and is the last resort.
 */
final class VerticalStage {

    /** The pieces at the cold end of one curve, and the heat up to its next corner. */
    private record Front(List<Piece> pieces, double heat) {

        static Front of(List<Piece> side) {
            double start = side.stream().mapToDouble(Piece::lower).min().orElseThrow();
            List<Piece> here = side.stream()
                    .filter(piece -> piece.lower() <= start + Divide.SAME)
                    .sorted(Comparator.comparingDouble(piece -> -piece.cp()))
                    .toList();
            if (here.get(0).isothermal()) {
                return new Front(here.subList(0, 1), here.get(0).load());
            }
            double rise = side.stream()
                    .mapToDouble(piece -> here.contains(piece) ? piece.load() / piece.cp() : piece.lower() - start)
                    .min()
                    .orElseThrow();
            return new Front(here, rise * here.stream().mapToDouble(Piece::cp).sum());
        }

        double[] shares(double duty) {
            double cp = pieces.stream().mapToDouble(Piece::cp).sum();
            return pieces.stream()
                    .mapToDouble(piece -> pieces.size() == 1 ? duty : duty * piece.cp() / cp)
                    .toArray();
        }
    }

    private VerticalStage() {}

    static Move of(RemainingProblem problem) {
        Front givers = Front.of(problem.side(true));
        Front takers = Front.of(problem.side(false));
        double duty = Math.min(givers.heat, takers.heat);
        double[] given = givers.shares(duty);
        double[] taken = takers.shares(duty);
        List<Move.Change> changes = new ArrayList<>();
        addChanges(changes, givers, given, Cut.OUTLET, problem.noise());
        addChanges(changes, takers, taken, Cut.INLET, problem.noise());

        List<Move.Link> links = new ArrayList<>();
        double crumb = 1e-11 * duty;
        for (int g = 0, t = 0; g < given.length && t < taken.length; ) {
            double shared = Math.min(given[g], taken[t]);
            links.add(new Move.Link(givers.pieces.get(g).stream(), takers.pieces.get(t).stream(), shared));
            given[g] -= shared;
            taken[t] -= shared;
            g += given[g] <= crumb ? 1 : 0;
            t += taken[t] <= crumb ? 1 : 0;
        }
        return new Move.Stage(links, changes);
    }

    private static void addChanges(List<Move.Change> changes, Front front, double[] shares, Cut cut, double noise) {
        for (int i = 0; i < shares.length; i++) {
            Piece piece = front.pieces.get(i);
            changes.add(
                    new Move.Change(piece, piece.load() - shares[i] <= noise ? null : piece.after(cut, shares[i], 0)));
        }
    }
}
