package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** A wrong way to set the streams up. It spoils whatever is built on them: targets, tables and curves alike. */
public record StreamSlip(Mistake mistake, UnaryOperator<StreamTable> apply) {
    static final StreamSlip UNSHIFTED = new StreamSlip(Mistake.NO_TEMPERATURE_SHIFT, table -> shifted(table, 0));
    static final StreamSlip DOUBLED = new StreamSlip(Mistake.FULL_TEMPERATURE_SHIFT, table -> shifted(table, 2));
    static final StreamSlip REVERSED = new StreamSlip(Mistake.REVERSED_TEMPERATURE_SHIFT, StreamSlip::shiftedBackwards);
    static final List<StreamSlip> ROUNDED = List.of(
            new StreamSlip(Mistake.ROUNDED_TOO_EARLY, table -> withRoundedCps(table, 2)),
            new StreamSlip(Mistake.ROUNDED_TOO_EARLY, table -> withRoundedCps(table, 3)));

    public static final List<StreamSlip> ALL = List.of(
            UNSHIFTED,
            DOUBLED,
            new StreamSlip(Mistake.HALF_TEMPERATURE_SHIFT, table -> shifted(table, 0.5)),
            REVERSED,
            new StreamSlip(
                    Mistake.CONTRIBUTIONS_IGNORED,
                    table -> table.dtMin() == 0 ? table : each(table, s -> s.withDtContribution(table.dtMin() / 2))),
            new StreamSlip(
                    Mistake.LATENT_HEAT_OMITTED,
                    table -> new StreamTable(
                            table.dtMin(),
                            table.streams().stream()
                                    .filter(s -> !s.isothermal())
                                    .toList())),
            ROUNDED.get(0),
            ROUNDED.get(1));

    public static StreamTable withRoundedCps(StreamTable table, int figures) {
        return each(
                table,
                s -> s.isothermal()
                        ? s
                        : new ProcessStream(
                                s.name(),
                                s.kind(),
                                s.supply(),
                                s.target(),
                                Figures.round(s.cp(), figures) * Math.abs(s.supply() - s.target()),
                                s.dtContribution(),
                                s.h()));
    }

    private static StreamTable shifted(StreamTable table, double times) {
        return new StreamTable(
                times * table.dtMin(),
                each(table, s -> s.withDtContribution(times * s.contribution(table.dtMin())))
                        .streams());
    }

    private static StreamTable shiftedBackwards(StreamTable table) {
        double dtMin = table.dtMin();
        return new StreamTable(
                0,
                each(
                                table,
                                s -> new ProcessStream(
                                        s.name(),
                                        s.kind(),
                                        s.supply() - s.shift(dtMin),
                                        s.target() - s.shift(dtMin),
                                        s.duty(),
                                        null,
                                        s.h()))
                        .streams());
    }

    private static StreamTable each(StreamTable table, UnaryOperator<ProcessStream> change) {
        return new StreamTable(
                table.dtMin(), table.streams().stream().map(change).toList());
    }
}
