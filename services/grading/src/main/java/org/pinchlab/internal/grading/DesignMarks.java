package org.pinchlab.internal.grading;

import java.util.List;
import org.pinchlab.internal.exercise.network.Rubric;
import org.pinchlab.internal.network.Finding;

/**
 * How a network was marked.
 *
 * @param credit the share of the part's points
 * @param met the aims of the rubric that it meets in full
 * @param mistakes gravest first
 * @param findings where those mistakes show
 */
public record DesignMarks(
        double credit, List<Rubric.Aim> met, List<Grade.NamedMistake> mistakes, List<Finding> findings)
        implements Marks {

    /** A fault is told in the student's own numbers. The other findings would give targets, pinches or CPs away. */
    DesignMarks discreet() {
        return new DesignMarks(
                credit,
                met,
                mistakes,
                findings.stream()
                        .map(finding -> finding.severity() == Finding.Severity.FAULT
                                ? finding
                                : new Finding(
                                        finding.code(),
                                        finding.severity(),
                                        place(finding)
                                                + NetworkMarker.mistakeOf(finding)
                                                        .title() + ".",
                                        finding.unit(),
                                        finding.unit() == null && finding.severity() == Finding.Severity.WASTE
                                                ? finding.stream()
                                                : null,
                                        null,
                                        null))
                        .distinct()
                        .toList());
    }

    private static String place(Finding finding) {
        return finding.unit() != null
                ? finding.unit() + ": "
                : finding.severity() == Finding.Severity.WASTE ? finding.stream() + ": " : "";
    }
}
