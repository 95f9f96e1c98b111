package org.pinchlab.internal.grading;

import java.util.List;
import java.util.Objects;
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

    /** Less the mistakes that show only where a design rule was broken, and so follow from that. */
    List<Grade.NamedMistake> roots() {
        return mistakes.stream()
                .filter(mistake -> {
                    List<Finding> places = findings.stream()
                            .filter(finding ->
                                    NetworkMarker.mistakeOf(finding).id().equals(mistake.id()))
                            .toList();
                    return places.isEmpty() || !places.stream().allMatch(this::isExplained);
                })
                .toList();
    }

    private boolean isExplained(Finding finding) {
        return findings.stream()
                .anyMatch(rule -> finding.code() == Finding.Code.SPLIT_NEEDED
                        ? rule.code() == Finding.Code.STREAM_COUNT_RULE
                                && Objects.equals(rule.stream(), finding.stream())
                        : finding.severity() == Finding.Severity.FAULT
                                && rule.code() == Finding.Code.CP_RULE
                                && Objects.equals(rule.unit(), finding.unit()));
    }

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
