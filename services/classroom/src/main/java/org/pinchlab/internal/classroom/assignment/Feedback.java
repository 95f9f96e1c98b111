package org.pinchlab.internal.classroom.assignment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.CurveMarks;
import org.pinchlab.internal.grading.DesignMarks;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.TableMarks;
import org.pinchlab.internal.grading.Verdict;

/** How much a student is told about their answers until the solution opens. What cannot be read is always told. */
public enum Feedback {
    FULL,
    /** Right or wrong, and the score, with no diagnosis. */
    VERDICTS,
    NONE;

    public Map<String, PartGrade> shown(Map<String, PartGrade> parts) {
        if (this == FULL) {
            return parts;
        }
        Map<String, PartGrade> shown = new LinkedHashMap<>();
        parts.forEach((id, part) -> shown.put(
                id,
                !part.verdict().costsAttempt() ? part : this == VERDICTS ? verdict(part) : received(part.reading())));
        return Collections.unmodifiableMap(shown);
    }

    public @Nullable Double shown(double score) {
        return this == NONE ? null : score;
    }

    public static PartGrade received(@Nullable String reading) {
        return new PartGrade(
                Verdict.RECEIVED, "Received. The marks come later.", reading, null, null, null, null, null);
    }

    private static PartGrade verdict(PartGrade part) {
        String message = switch (part.verdict()) {
            case CORRECT -> "Correct.";
            case FOLLOW_THROUGH -> "This follows from your own answers, so it earns its points.";
            case PARTIAL -> "Partly right.";
            default -> "Not right yet.";
        };
        DesignMarks design = part.design();
        TableMarks table = part.table();
        CurveMarks curve = part.curve();
        return new PartGrade(
                part.verdict(),
                message,
                part.reading(),
                null,
                null,
                design == null ? null : new DesignMarks(design.credit(), design.met(), List.of(), List.of()),
                table == null ? null : new TableMarks(table.credit(), table.cells(), null, List.of()),
                curve == null ? null : new CurveMarks(curve.credit(), curve.lines(), List.of()));
    }
}
