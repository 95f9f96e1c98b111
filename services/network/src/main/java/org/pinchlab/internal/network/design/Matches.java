package org.pinchlab.internal.network.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pinchlab.internal.network.design.Move.Match;
import org.pinchlab.internal.network.design.Move.Side;
import org.pinchlab.internal.targeting.Divide;

/** The exchangers that two pieces can share while keeping the minimum approach. */
final class Matches {

    private static final int DEEPEST_SPLIT = 3;

    /** The least share of its flow that a split leaves for later matches. */
    private static final double THINNEST_REST = 1e-3;

    private static final Cut[] CUTS = Cut.values();

    private Matches() {}

    /** Adds every way to pass this duty between them. */
    static void add(List<Match> found, Piece giver, Piece taker, double duty, double noise) {
        double leastSpan = duty / Math.min(giver.cp(), taker.cp());
        if (giver.upper() - taker.lower() < leastSpan - Divide.SAME) {
            return;
        }
        for (Cut giverCut : CUTS) {
            for (Cut takerCut : CUTS) {
                double span = giver.entering(giverCut, duty) - taker.entering(takerCut, duty);
                if (span >= leastSpan - Divide.SAME
                        && suits(giver, giverCut, duty, span, noise)
                        && suits(taker, takerCut, duty, span, noise)) {
                    for (Side one : sides(giver, giverCut, duty, duty / span, noise)) {
                        for (Side other : sides(taker, takerCut, duty, duty / span, noise)) {
                            found.add(new Match(one, other, duty, duty / span));
                        }
                    }
                }
            }
        }
    }

    private static boolean suits(Piece piece, Cut cut, double duty, double span, double noise) {
        if (cut == Cut.INLET || piece.isothermal() || piece.load() - duty <= noise) {
            return cut == Cut.INLET;
        }
        double share = duty / span / piece.cp();
        return cut == Cut.OUTLET || (share <= 1 - THINNEST_REST && (piece.bare() || piece.depth() < DEEPEST_SPLIT));
    }

    private static List<Side> sides(Piece piece, Cut cut, double duty, double branchCp, double noise) {
        if (piece.load() - duty <= noise) {
            return List.of(new Side(piece, cut, false, null));
        }
        Piece rest = piece.after(cut, duty, branchCp);
        Side open = new Side(piece, cut, false, rest);
        return cut == Cut.INLET && rest.whole() != null
                ? List.of(open, new Side(piece, cut, true, rest.mixed()))
                : List.of(open);
    }

    /** Those that tick off one of their two pieces, and so add no unit to the minimum. */
    static List<Match> tickingOff(RemainingProblem problem, List<Piece> givers) {
        List<Match> found = new ArrayList<>();
        List<Piece> takers = problem.side(false);
        for (Piece giver : givers) {
            takers.forEach(taker -> add(found, giver, taker, Math.min(giver.load(), taker.load()), problem.noise()));
        }
        return found;
    }

    /** Those that take only a part of this giver, but more than {@code least}, in case none ticks anything off. */
    static List<Match> inPart(RemainingProblem problem, Piece giver, double least) {
        List<Match> found = new ArrayList<>();
        for (Piece taker : problem.side(false)) {
            double whole = Math.min(giver.load(), taker.load());
            double limit = Math.min(whole, Math.min(giver.cp(), taker.cp()) * (giver.upper() - taker.lower()));
            // Where the giver's CP is the larger, the two close in from their cold ends.
            double closing = (giver.lower() - taker.lower()) / (1 / taker.cp() - 1 / giver.cp());
            DoubleStream.of(limit, closing, 0.8 * limit, 0.6 * limit, 0.4 * limit, 0.2 * limit, 0.08 * limit)
                    .filter(duty -> duty > least && duty < 0.999 * whole)
                    .forEach(duty -> add(found, giver, taker, duty, problem.noise()));
        }
        return found;
    }
}
