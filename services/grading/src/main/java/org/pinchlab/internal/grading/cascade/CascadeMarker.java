package org.pinchlab.internal.grading.cascade;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.OwnStreams;
import org.pinchlab.internal.grading.Rework;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.grading.Script;
import org.pinchlab.internal.grading.TableMarks;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.mistake.StreamSlip;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** Marks a problem table in the way that is kindest to it, and names what went wrong. */
public record CascadeMarker(CascadePart part, Script script, Rework rework) {
    /** What a table must earn for later answers to follow from it. */
    private static final double SOUND = 0.5;

    private static final Comparator<CascadeMarking> KINDEST = Comparator.comparingDouble(CascadeMarking::credit)
            .thenComparingLong(marking -> marking.count(Verdict.CORRECT));

    /** The marks, and the student's own finished cascade if later answers may follow from it. {@code byKey} lines the rows up with the right ones. */
    public record Marked(
            PartGrade grade,
            @Nullable OwnCascade own,
            @Nullable CascadeMarking byKey) {}

    private record Tried(OwnStreams.SetUp setUp, CascadeMarking marking) {}

    public Marked mark(@Nullable JsonNode answer, NumberFormat format) {
        TypedCascade typed;
        try {
            typed = TypedCascade.read(part, answer, format);
        } catch (InvalidInputException e) {
            return new Marked(Rows.unreadable("table", e), null, null);
        }
        if (typed.rows().isEmpty()) {
            return new Marked(PartGrade.UNANSWERED, null, null);
        }
        OwnStreams streams = new OwnStreams(script, rework);
        List<Tried> tried = tried(typed, streams);
        Tried kindest = kindest(tried.stream());
        CascadeMarking right = kindest(tried.stream().filter(each -> each.setUp.right())).marking;
        CascadeMarking best = kindest.marking;
        List<Mistake> mistakes = new ArrayList<>();
        boolean follows = new CascadeDiagnosis(part, typed, best, script.key()).isOfThisProblem();
        if (best.count(Verdict.INCORRECT) > 0 || best.alignment().firstGap().isPresent()) {
            CascadeMarking usual =
                    kindest(tried.stream().filter(each -> each.setUp.table().equals(kindest.setUp.usual()))).marking;
            for (OwnStreams.Slipped slipped : streams.slipped(kindest.setUp.usual())) {
                CascadeMarking marking = marking(typed, new Cascade(slipped.targets(), slipped.targets()));
                if (explains(marking, kindest.marking, typed)) {
                    mistakes.add(slipped.mistake());
                    best = chargeFirstColumn(marking, usual, typed);
                    follows = true;
                }
            }
            if (mistakes.isEmpty()) {
                mistakes.addAll(new CascadeDiagnosis(part, typed, best, script.key()).mistakes());
            }
        }
        settle(best, right, typed, follows);
        return new Marked(
                grade(
                        best,
                        typed,
                        mistakes.stream().distinct().map(Grade.NamedMistake::of).toList()),
                follows && best.credit() >= SOUND ? OwnCascade.of(part, typed, best) : null,
                right);
    }

    /** The key's own set-up comes first, and the others are of no use to a table that is flawless by it. */
    private List<Tried> tried(TypedCascade typed, OwnStreams streams) {
        Function<OwnStreams.SetUp, Tried> trial = setUp -> new Tried(setUp, marking(typed, cascade(setUp.table())));
        StreamTable table = part.step().input(rework.key());
        List<Tried> tried = new ArrayList<>(List.of(trial.apply(new OwnStreams.SetUp(table, table, true))));
        if (!tried.get(0).marking.isFlawless()) {
            List<OwnStreams.SetUp> setUps = streams.of(part.step(), true);
            tried.addAll(rework.engines().each(setUps.subList(1, setUps.size()), trial));
        }
        return tried;
    }

    /** Of equals, the first. */
    private static Tried kindest(Stream<Tried> tried) {
        return Collections.max(tried.toList(), Comparator.comparing(Tried::marking, KINDEST));
    }

    private Cascade cascade(StreamTable table) {
        StreamTable rounded = StreamSlip.withRoundedCps(table, 3);
        List<Targets> both = rework.engines()
                .each(rounded.equals(table) ? List.of(table) : List.of(table, rounded), rework.engines()::target);
        return new Cascade(both.get(0), both.get(both.size() - 1));
    }

    private CascadeMarking marking(TypedCascade typed, Cascade cascade) {
        return Collections.max(
                cascade.layouts().map(layout -> inLayout(typed, layout)).toList(), KINDEST);
    }

    private CascadeMarking inLayout(TypedCascade typed, Cascade cascade) {
        double rows =
                Math.max(typed.rows().size(), cascade.exact().problemTable().size());
        rework.engines().spend(rows * part.columns().size() * (6 + rows / 8));
        double[] right = new double[cascade.exact().grandCompositeCurve().size()];
        Arrays.setAll(right, place -> Column.TEMPERATURE.in(cascade.exact(), place));
        List<CascadeMarking> markings = new ArrayList<>();
        for (int[] places : Boundaries.pairings(typed.temperatures(), right)) {
            Alignment alignment = new Alignment(typed, cascade, places);
            for (CascadeMarking.Convention convention : CascadeMarking.Convention.ALL) {
                CascadeMarking marking = new CascadeMarking(part.columns(), alignment, convention);
                if (marking.isFlawless()) {
                    return marking;
                }
                markings.add(marking);
            }
        }
        return Collections.max(markings, KINDEST);
    }

    /** A slip explains a table that is right by it, but for a stray cell. */
    private static boolean explains(CascadeMarking slipped, CascadeMarking right, TypedCascade typed) {
        return typed.rows().size() > 2
                && slipped.alignment().firstGap().isEmpty()
                && slipped.count(Verdict.INCORRECT) <= (right.count(Verdict.INCORRECT) - 1) / 4
                && slipped.count(Verdict.CORRECT) > right.count(Verdict.CORRECT);
    }

    /** The slip costs the cells of the column where it is made, and the rest follow. */
    private CascadeMarking chargeFirstColumn(CascadeMarking slipped, CascadeMarking right, TypedCascade typed) {
        for (Column column : part.columns()) {
            int[] wrong = IntStream.range(0, typed.rows().size())
                    .filter(row -> right.verdict(row, column) == Verdict.INCORRECT)
                    .toArray();
            if (wrong.length > 0
                    && (column == Column.TEMPERATURE
                            || right.alignment().firstGap().isEmpty())) {
                Arrays.stream(wrong).forEach(row -> slipped.overrule(row, column, Verdict.INCORRECT));
                return slipped.credit() < 1 && slipped.credit() > right.credit() ? slipped : right;
            }
        }
        return right;
    }

    /** A cell is correct only if it is so by the key. */
    private void settle(CascadeMarking best, CascadeMarking right, TypedCascade typed, boolean follows) {
        for (int row = 0; row < typed.rows().size(); row++) {
            for (Column column : part.columns()) {
                if (best.verdict(row, column).earnsPoints() && right.verdict(row, column) != Verdict.CORRECT) {
                    best.overrule(row, column, follows ? Verdict.FOLLOW_THROUGH : Verdict.INCORRECT);
                }
            }
        }
    }

    private PartGrade grade(CascadeMarking marking, TypedCascade typed, List<Grade.NamedMistake> mistakes) {
        List<List<Verdict>> cells = new ArrayList<>(Collections.nCopies(
                typed.sent(), Collections.nCopies(part.columns().size(), Verdict.UNANSWERED)));
        Integer firstWrong = null;
        String fault = "";
        for (int i = 0; i < typed.rows().size(); i++) {
            int row = i;
            int index = typed.rows().get(row).index();
            List<Verdict> verdicts = part.columns().stream()
                    .map(column -> marking.verdict(row, column))
                    .toList();
            cells.set(index, verdicts);
            boolean gap = marking.alignment().firstGap().orElse(-1) == row;
            if (firstWrong == null && (gap || verdicts.contains(Verdict.INCORRECT))) {
                firstWrong = index + 1;
                fault = gap
                        ? "The table first goes wrong at row " + firstWrong + ": a row is missing above it."
                        : TableMarks.faultAt(
                                firstWrong,
                                part.columns()
                                        .get(verdicts.indexOf(Verdict.INCORRECT))
                                        .heading());
            }
        }
        return new TableMarks(
                        marking.credit(), List.copyOf(cells), firstWrong, mistakes.size() == 1 ? mistakes : List.of())
                .grade(fault, mistakes.size() > 1 ? mistakes : null);
    }
}
