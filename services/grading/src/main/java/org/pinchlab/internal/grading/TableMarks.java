package org.pinchlab.internal.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.quantities.Words;

/**
 * How a table was marked.
 *
 * @param credit the share of the part's points
 * @param cells for each row as it was sent; a cell that is not marked is unanswered
 * @param firstWrongRow counted from 1
 */
public record TableMarks(
        double credit, List<List<Verdict>> cells, @Nullable Integer firstWrongRow, List<NamedMistake> mistakes)
        implements Marks {
    /** {@code fault} says where the table first goes wrong; it is empty if it is only unfinished. */
    public PartGrade grade(String fault, @Nullable List<NamedMistake> possible) {
        long filled = cells.stream()
                .flatMap(List::stream)
                .filter(cell -> cell != Verdict.UNANSWERED)
                .count();
        boolean followed = cells.stream().anyMatch(row -> row.contains(Verdict.FOLLOW_THROUGH));
        Verdict verdict = Verdict.of(credit, followed);
        String message = switch (verdict) {
            case CORRECT -> "Correct.";
            case FOLLOW_THROUGH -> PartGrade.followsFrom("your own earlier values");
            default ->
                (fault.isEmpty() ? "Right so far, but the table is not finished." : fault)
                        + (followed ? " The cells that follow from your own values earn their points." : "");
        };
        return new PartGrade(
                verdict,
                message,
                filled + (filled == 1 ? " cell" : " cells"),
                mistakes.isEmpty() ? null : mistakes.get(0),
                possible,
                null,
                this,
                null);
    }

    public static String faultAt(int row, String heading) {
        return "The table first goes wrong in row " + row + ", under " + Words.quote(heading) + ".";
    }
}
