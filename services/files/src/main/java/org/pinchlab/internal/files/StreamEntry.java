package org.pinchlab.internal.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** A stream as a request or a file states it: by CP or by duty, with a kind only where it is needed. */
public record StreamEntry(
        String name,
        double supply,
        double target,
        @Nullable Double cp,
        @Nullable Double duty,
        ProcessStream.@Nullable Kind kind,
        @Nullable Double dtContribution,
        @Nullable Double h) {
    /** Tables often list a thing twice, as CP and as duty. This much is put down to rounding. */
    public static final double AGREEMENT = 0.005;

    public ProcessStream toStream() {
        if (kind == null && supply == target) {
            throw new InvalidInputException("kind", "is needed when supply equals target: hot or cold, with a duty");
        }
        ProcessStream.Kind implied = supply > target ? ProcessStream.Kind.HOT : ProcessStream.Kind.COLD;
        return new ProcessStream(name, kind == null ? implied : kind, supply, target, heat(), dtContribution, h);
    }

    private double heat() {
        if (cp == null || (supply == target && duty != null)) {
            if (duty == null) {
                throw new InvalidInputException("cp", "is missing. A stream needs cp or duty");
            }
            return duty;
        }
        double fromCp = ProcessStream.sensible(name, supply, target, cp).duty();
        if (duty != null && !(Math.abs(duty - fromCp) <= AGREEMENT * fromCp)) {
            throw new InvalidInputException(
                    "duty",
                    "is %s, but cp gives %s. Give one of the two".formatted(Figures.of(duty), Figures.of(fromCp)));
        }
        return duty == null ? fromCp : duty;
    }

    /** A table's ΔTmin, which only one whose streams all have contributions of their own can do without. */
    public static StreamTable table(@Nullable Double dtMin, List<ProcessStream> streams) {
        if (dtMin == null && streams.stream().anyMatch(stream -> stream.dtContribution() == null)) {
            throw new InvalidInputException("dtMin", "is missing, and not every stream has a dtContribution");
        }
        return new StreamTable(dtMin == null ? 0 : dtMin, streams);
    }
}
