package org.pinchlab.internal.classroom.assignment;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Words;

/** An assignment as its staff see it: the fields of its {@link AssignmentForm}, and what has been added since. */
public record AssignmentView(
        String id,
        String course,
        String timeZone,
        String title,
        List<Assignment.Item> exercises,
        @Nullable String opensAt,
        @Nullable String dueAt,
        @Nullable String lateUntil,
        @Nullable Double lateCredit,
        @Nullable Integer attemptLimit,
        Rules.Counts counts,
        double hintCost,
        Feedback feedback,
        Rules.Solutions solutions,
        Rules.ClosedPractice closesPractice,
        boolean closesLab,
        boolean sameNumbers,
        EditorHelp editorHelp,
        List<Extensions.Extension> extensions) {
    public static AssignmentView of(Handle handle, Lookup lookup) {
        Assignment assignment = Assignment.get(handle, lookup.id());
        Rules rules = assignment.set();
        CourseClock clock = assignment.clock();
        return new AssignmentView(
                assignment.id(),
                assignment.courseId(),
                assignment.timeZone(),
                assignment.title(),
                assignment.items(handle),
                clock.iso(rules.opensAt()),
                clock.iso(rules.dueAt()),
                clock.iso(rules.lateUntil()),
                rules.lateCredit(),
                rules.attemptLimit(),
                rules.counts(),
                rules.hintCost(),
                rules.feedback(),
                rules.solutions(),
                rules.closesPractice(),
                rules.closesLab(),
                assignment.fixedVariant() != null,
                rules.editorHelp(),
                Extensions.of(handle, assignment));
    }

    /** What differs from {@code before}, in words for the audit trail. */
    List<String> changesFrom(AssignmentView before) {
        Map<String, String> old = before.settings();
        return settings().entrySet().stream()
                .filter(setting -> !setting.getValue().equals(old.get(setting.getKey())))
                .map(setting ->
                        "%s from %s to %s".formatted(setting.getKey(), old.get(setting.getKey()), setting.getValue()))
                .toList();
    }

    private Map<String, String> settings() {
        CourseClock clock = new CourseClock(timeZone);
        Function<@Nullable String, String> time =
                text -> text == null ? "none" : clock.words(requireNonNull(clock.read("", text, false)));
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("the title", Words.title(title));
        settings.put(
                "the points",
                exercises.stream()
                        .map(item -> Figures.of(item.points()) + " for " + Words.title(item.title()))
                        .collect(Collectors.joining(", ")));
        settings.put("the opening", time.apply(opensAt));
        settings.put("the due time", time.apply(dueAt));
        settings.put("the end of late work", time.apply(lateUntil));
        settings.put("the late credit", lateCredit == null ? "none" : Words.percent(lateCredit));
        settings.put("the attempt limit", Objects.toString(attemptLimit, "none"));
        settings.put("the attempt that counts", EnumNames.of(counts));
        settings.put("the hint cost", Words.percent(hintCost));
        settings.put(
                "the feedback",
                switch (feedback) {
                    case FULL -> "full";
                    case VERDICTS -> "only right and wrong";
                    case NONE -> "none";
                });
        settings.put(
                "when solutions open",
                switch (solutions) {
                    case FULL_MARKS -> "“at full marks”";
                    case FINISHED -> "“at full marks or with no attempts left”";
                    case CLOSED -> "“on closing”";
                    case WITHHELD -> "“not until released”";
                    case RELEASED -> "“now”";
                });
        settings.put(
                "practice",
                switch (closesPractice) {
                    case NONE -> "open";
                    case EXERCISES -> "closed for these exercises";
                    case ALL -> "closed for the whole course";
                });
        settings.put("the lab", closesLab ? "closed" : "open");
        settings.put("the numbers", sameNumbers ? "the same for all" : "each student's own");
        settings.put(
                "what the network editor shows",
                switch (editorHelp) {
                    case LOADS -> "loads only";
                    case TEMPERATURES -> "loads and temperatures";
                    case FINDINGS -> "everything";
                });
        return settings;
    }
}
