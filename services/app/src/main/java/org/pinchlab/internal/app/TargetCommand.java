package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.StreamFiles;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "target", description = "Finds the energy targets of a stream table.")
final class TargetCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A stream table: CSV, TSV, xlsx, or the JSON of POST /targeting or OpenPinch.")
    Path file = Path.of("");

    @Option(names = "--dt-min", paramLabel = "K", description = "The minimum approach, in place of the file's own.")
    @Nullable
    Double dtMin;

    @Option(names = "--json", description = "Prints what POST /targeting returns.")
    boolean json;

    @Option(
            names = "--number-format",
            paramLabel = "FORMAT",
            converter = FormatName.class,
            description = "Settles numbers such as 7,500: decimal-point, decimal-comma or decimal-comma-spaced.")
    NumberFormat numberFormat = NumberFormat.UNKNOWN;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where several hold streams.")
    @Nullable
    String sheet;

    static final class FormatName implements ITypeConverter<NumberFormat> {
        @Override
        public NumberFormat convert(String name) {
            try {
                return EnumNames.parse(NumberFormat.class, name);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.reason());
            }
        }
    }

    private record Loaded(StreamTable table, String heatUnit) {}

    @Override
    public Integer call() {
        Loaded loaded = TextFiles.readBytes(file, this::load);
        Targets targets = Targeting.target(loaded.table);
        if (json) {
            out().println(Json.write(targets));
        } else {
            print(targets, loaded.heatUnit);
        }
        return 0;
    }

    private Loaded load(byte[] bytes) {
        try {
            StreamFile read = StreamFiles.read(bytes, new ReadOptions(numberFormat, sheet, dtMin));
            read.notes()
                    .forEach(note -> requireNonNull(spec).commandLine().getErr().println("note: " + note));
            return new Loaded(StreamEntry.table(read.dtMin(), read.streams()), read.heatUnit());
        } catch (InvalidInputException e) {
            throw withFlag(e);
        }
    }

    /** Names the flag that would settle a refusal. */
    private InvalidInputException withFlag(InvalidInputException refusal) {
        String reason = refusal.reason()
                .replace(ReadOptions.CHOOSE_NUMBER_FORMAT, "Choose with --number-format")
                .replace(ReadOptions.CHOOSE_SHEET, "Choose one with --sheet");
        boolean noDtMin = dtMin == null && refusal.field().equals("dtMin");
        return new InvalidInputException(refusal.field(), noDtMin ? reason + ". Give it with --dt-min" : reason);
    }

    private void print(Targets targets, String unit) {
        out().println("Hot utility    " + show(targets.hotUtility()) + " " + unit);
        out().println("Cold utility   " + show(targets.coldUtility()) + " " + unit);
        out().println("Heat recovery  " + show(targets.heatRecovery()) + " " + unit);
        for (Targets.Pinch pinch : targets.pinches()) {
            out().println("Pinch          %s °C shifted: %s °C hot, %s °C cold"
                    .formatted(show(pinch.shifted()), show(pinch.hot()), show(pinch.cold())));
        }
        if (targets.threshold()) {
            out().println("A threshold problem: a utility target is zero.");
        }
        out().println();
        out().println("%14s %18s".formatted("Shifted, °C", "Heat flow, " + unit));
        targets.grandCompositeCurve()
                .forEach(point -> out().println("%14s %18s".formatted(show(point.temperature()), show(point.heat()))));
    }

    private static String show(double value) {
        return Figures.of(value, 8);
    }
}
