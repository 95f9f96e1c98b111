package org.pinchlab.internal.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** A curve of a targeting step on the temperature-heat diagram, to be drawn or typed as points. */
public record CurvePart(Question question, MethodStep<StreamTable> step, Kind kind) implements Part {
    public enum Kind {
        COMPOSITE,
        SHIFTED_COMPOSITE,
        HOT_COMPOSITE,
        COLD_COMPOSITE,
        GRAND_COMPOSITE;

        public boolean isShifted() {
            return this == SHIFTED_COMPOSITE || this == GRAND_COMPOSITE;
        }

        public List<Line> lines() {
            return switch (this) {
                case COMPOSITE, SHIFTED_COMPOSITE -> List.of(Line.HOT, Line.COLD);
                case HOT_COMPOSITE -> List.of(Line.HOT);
                case COLD_COMPOSITE -> List.of(Line.COLD);
                case GRAND_COMPOSITE -> List.of(Line.GRAND);
            };
        }
    }

    public enum Line {
        HOT,
        COLD,
        GRAND;

        /** Its corners, coldest first. */
        public List<Targets.Point> in(Targets targets, boolean shifted) {
            if (this == GRAND) {
                List<Targets.Point> points = new ArrayList<>(targets.grandCompositeCurve());
                Collections.reverse(points);
                return points;
            }
            Targets.CompositeCurves curves = shifted ? targets.shiftedCompositeCurves() : targets.compositeCurves();
            return this == HOT ? curves.hot() : curves.cold();
        }

        public String title() {
            return EnumNames.of(this) + " composite curve";
        }
    }

    @Override
    public List<Variable> results() {
        return List.of(step.outputs().get(0));
    }

    /** The corners of all its lines. */
    public List<Targets.Point> corners(Targets targets) {
        return kind.lines().stream()
                .flatMap(line -> line.in(targets, kind.isShifted()).stream())
                .toList();
    }
}
