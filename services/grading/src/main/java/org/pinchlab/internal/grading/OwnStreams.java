package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.ShiftMethod;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.mistake.StreamSlip;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** The stream table of a targeting step as a student has it, with their own CPs and shifted temperatures. */
public record OwnStreams(Script script, Rework rework) {
    /**
     * One way to set the streams up.
     *
     * @param usual the same streams with each side shifted by half
     * @param right whether it rests on no answer of the student's
     */
    public record SetUp(StreamTable table, StreamTable usual, boolean right) {}

    /** The key's own comes first. */
    public List<SetUp> of(MethodStep<StreamTable> step, boolean shifted) {
        List<Step> before = script.key().exercise().working().stepsFor(step.inputs());
        List<StreamTable> tables = new ArrayList<>(List.of(step.input(rework.key())));
        for (Values own : List.of(script.carried(script.entries()), script.typed(script.entries()))) {
            try {
                StreamTable table = step.input(rework.run(before, Map.of(), own, null));
                tables.add(table);
                if (shifted) {
                    tables.add(withOwnShifts(table));
                }
            } catch (InvalidInputException impossible) {
                // Nothing follows from a negative CP, or from a stream that is shifted back to front.
            }
        }
        return tables.stream()
                .distinct()
                .flatMap(usual -> (shifted ? withEachShift(usual) : Stream.of(usual))
                        .map(table -> new SetUp(table, usual, usual.equals(tables.get(0)))))
                .toList();
    }

    /** Some books shift only the hot streams, or only the cold, by the whole ΔTmin. The heat flows are the same. */
    private static Stream<StreamTable> withEachShift(StreamTable table) {
        if (table.dtMin() == 0 || table.streams().stream().anyMatch(stream -> stream.dtContribution() != null)) {
            return Stream.of(table);
        }
        return Stream.concat(
                Stream.of(table),
                Stream.of(ProcessStream.Kind.values())
                        .map(moved -> new StreamTable(
                                table.dtMin(),
                                table.streams().stream()
                                        .map(stream ->
                                                stream.withDtContribution(stream.kind() == moved ? table.dtMin() : 0))
                                        .toList())));
    }

    private StreamTable withOwnShifts(StreamTable table) {
        if (script.entries().stream()
                .allMatch(entry -> entry.right() || endOf(entry).isEmpty())) {
            return table;
        }
        return new StreamTable(
                0,
                table.streams().stream()
                        .map(stream -> {
                            double supply = shifted(stream, true, table.dtMin());
                            double target = shifted(stream, false, table.dtMin());
                            return new ProcessStream(
                                    stream.name(),
                                    stream.kind(),
                                    supply,
                                    target,
                                    stream.isothermal() ? stream.duty() : stream.cp() * Math.abs(supply - target),
                                    null,
                                    null);
                        })
                        .toList());
    }

    private double shifted(ProcessStream stream, boolean supply, double dtMin) {
        return script.entries().stream()
                .filter(entry -> endOf(entry)
                        .filter(end ->
                                end.supply() == supply && end.stream().name().equals(stream.name()))
                        .isPresent())
                .mapToDouble(entry -> Arguments.inEngineUnits(
                        Measure.TEMPERATURE, entry.answer().si()))
                .findFirst()
                .orElse((supply ? stream.supply() : stream.target()) + stream.shift(dtMin));
    }

    private Optional<ShiftMethod.End> endOf(Script.Entry entry) {
        return entry.item().step() instanceof MethodStep<?> call && call.method() instanceof ShiftMethod
                ? Optional.of((ShiftMethod.End) call.input(rework.key()))
                : Optional.empty();
    }

    /** The targets of the right table as each slip would leave it. A slip that leaves no table is passed over. */
    public List<Slipped> slipped(StreamTable table) {
        return rework
                .engines()
                .each(StreamSlip.ALL, slip -> {
                    try {
                        return List.of(new Slipped(
                                slip.mistake(),
                                rework.engines().target(slip.apply().apply(table))));
                    } catch (InvalidInputException impossible) {
                        return List.<Slipped>of();
                    }
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public record Slipped(Mistake mistake, Targets targets) {}
}
