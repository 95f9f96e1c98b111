package org.pinchlab.internal.grading.cascade;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.KeyFinding;
import org.pinchlab.internal.grading.Reading;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.grading.TableMarks;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.author.KeyValue;
import org.pinchlab.internal.grading.author.KeyValue.Finding;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;

/** Checks the problem table of an old solution sheet cell by cell, in the sheet's own convention of signs. */
public final class CascadeKeyCheck {
    private final CascadePart part;
    private final CascadeMarking byKey;
    private final TableMarks marks;
    private final List<NamedMistake> mistakes;
    private final TypedCascade typed;
    private final List<List<JsonNode>> sent;
    private final NumberFormat format;
    private boolean wrongSoFar;

    public CascadeKeyCheck(CascadePart part, CascadeMarker.Marked marked, Answers answers) {
        this.part = part;
        this.byKey = requireNonNull(marked.byKey());
        this.marks = requireNonNull(marked.grade().table());
        this.mistakes = requireNonNullElse(marked.grade().possibleMistakes(), marks.mistakes());
        this.format = answers.format();
        JsonNode answer = answers.typed().get(part.id());
        this.typed = TypedCascade.read(part, answer, format);
        this.sent =
                Rows.ofTable(answer, part.columns().stream().map(Column::key).toList());
    }

    public List<KeyValue> values() {
        List<List<KeyValue>> rows = Stream.<List<KeyValue>>generate(ArrayList::new)
                .limit(typed.rows().size())
                .toList();
        byKey.alignment().firstGap().ifPresent(row -> {
            wrongSoFar = true;
            rows.get(row)
                    .add(new KeyFinding(Finding.WRONG, "A row is missing above this one.", mistakes)
                            .at(part, "row " + (typed.rows().get(row).index() + 1), "", null));
        });
        // By columns, as the table is worked.
        for (Column column : part.columns()) {
            for (int row = 0; row < rows.size(); row++) {
                value(row, column).ifPresent(rows.get(row)::add);
            }
        }
        return rows.stream().flatMap(List::stream).toList();
    }

    private Optional<KeyValue> value(int row, Column column) {
        int index = typed.rows().get(row).index();
        int place = part.columns().indexOf(column);
        Verdict verdict = marks.cells().get(index).get(place);
        Measure measure = part.measure(column);
        JsonNode cell = sent.get(index).get(place);
        if (verdict == Verdict.UNANSWERED
                || !(Reading.of(measure, measure.usualUnit(), cell, format) instanceof Reading.Value value)) {
            return Optional.empty();
        }
        DoubleUnaryOperator si = number -> measure.toSi(number, measure.usualUnit());
        DoublePredicate agrees =
                number -> Math.abs(value.si() - si.applyAsDouble(number)) <= KeyFinding.allowance(measure, value);
        double right = byKey.rightAsTyped(row, column, false);
        boolean passes = verdict == Verdict.CORRECT;
        boolean follows = byKey.followedAsTyped(row, column).anyMatch(agrees);
        KeyFinding finding;
        boolean carriesWrong = follows && wrongSoFar && !KeyFinding.toFiguresTyped(value, si.applyAsDouble(right));
        if (passes && agrees.test(right) && !carriesWrong) {
            finding = KeyFinding.right(measure, value, si.applyAsDouble(right));
        } else if (follows && wrongSoFar) {
            finding = KeyFinding.follows("wrong values earlier in the table");
        } else if (follows && passes) {
            finding = KeyFinding.FROM_ROUNDED;
        } else if (verdict == Verdict.FOLLOW_THROUGH && mistakes.isEmpty() && !wrongSoFar) {
            finding = KeyFinding.follows("the sheet's earlier values");
        } else if (passes) {
            // Of the table's mistakes, only rounding explains so small an error.
            NamedMistake rounding = NamedMistake.of(Mistake.ROUNDED_TOO_EARLY);
            boolean rounded = mistakes.contains(rounding) || agrees.test(byKey.rightAsTyped(row, column, true));
            finding = KeyFinding.wrong(rounded ? List.of(rounding) : List.of(), true);
        } else {
            finding = KeyFinding.wrong(mistakes, false);
        }
        wrongSoFar |= finding.finding() != Finding.RIGHT;
        return Optional.of(finding.at(
                part,
                KeyFinding.cell(index, column.heading()),
                cell.asText().strip(),
                Double.isFinite(right)
                        ? measure.show(si.applyAsDouble(right), measure.usualUnit(), KeyFinding.FIGURES)
                        : null));
    }
}
