package org.pinchlab.internal.exercise;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** The problem table of a targeting step, with a row for each boundary. The student finds out how many there are. */
public record CascadePart(Question question, MethodStep<StreamTable> step, List<Column> columns) implements Part {
    /** In the order of the working. */
    public enum Column {
        TEMPERATURE("temperature", "Shifted T"),
        WIDTH("width", "ΔT"),
        HOT_CP("hotCp", "ΣCP hot"),
        COLD_CP("coldCp", "ΣCP cold"),
        NET_CP("netCp", "Net CP"),
        SURPLUS("surplus", "Interval heat"),
        FROM_ZERO("fromZero", "Cascade from zero"),
        HEAT_FLOW("heatFlow", "With hot utility");

        private final String key;
        private final String heading;

        Column(String key, String heading) {
            this.key = key;
            this.heading = heading;
        }

        public String key() {
            return key;
        }

        public String heading() {
            return heading;
        }

        public boolean isCp() {
            return this == HOT_CP || this == COLD_CP || this == NET_CP;
        }

        /** Whether it is about the interval that ends at the row's boundary, so that the first row has none. */
        public boolean ofInterval() {
            return isCp() || this == WIDTH || this == SURPLUS;
        }

        public Measure measure(Dimension heat) {
            return this == TEMPERATURE
                    ? Measure.TEMPERATURE
                    : this == WIDTH
                            ? Measure.TEMPERATURE_DIFFERENCE
                            : Measure.of(isCp() ? heat.per(Dimension.TEMPERATURE) : heat);
        }

        /** With a surplus counted as positive. Not a number in the first row's intervals and for the CP of a phase change. */
        public double in(Targets targets, int row) {
            Targets.Point boundary = targets.grandCompositeCurve().get(row);
            if (!ofInterval()) {
                return this == TEMPERATURE
                        ? boundary.temperature()
                        : denoised(boundary.heat() - (this == FROM_ZERO ? targets.hotUtility() : 0), targets.hotDuty());
            }
            if (row == 0) {
                return Double.NaN;
            }
            Targets.Interval interval = targets.problemTable().get(row - 1);
            double width = interval.upper() - interval.lower();
            return switch (this) {
                case WIDTH -> width;
                case SURPLUS -> denoised(interval.surplus(), targets.hotDuty());
                default ->
                    width == 0
                            ? Double.NaN
                            : this == HOT_CP
                                    ? interval.hotCp()
                                    : this == COLD_CP
                                            ? interval.coldCp()
                                            : denoised(interval.hotCp() - interval.coldCp(), interval.hotCp());
            };
        }

        private static double denoised(double value, double scale) {
            return Tolerance.isZero(value, scale) ? 0 : value;
        }
    }

    public Measure measure(Column column) {
        return column.measure(step.arguments().heat());
    }

    @Override
    public List<Variable> results() {
        return List.of(step.outputs().get(0));
    }
}
