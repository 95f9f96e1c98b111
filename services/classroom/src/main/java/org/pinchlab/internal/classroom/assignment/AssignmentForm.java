package org.pinchlab.internal.classroom.assignment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.EditorHelp;

/** An assignment as its instructor writes it, with times on the course's clock. See docs/course-api.md. */
public record AssignmentForm(
        String title,
        List<Weight> exercises,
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
        EditorHelp editorHelp) {
    public record Weight(String id, double points) {}

    Rules rules(CourseClock clock) {
        return new Rules(
                        clock.read("opensAt", opensAt, false),
                        clock.read("dueAt", dueAt, true),
                        clock.read("lateUntil", lateUntil, true),
                        lateCredit,
                        attemptLimit,
                        counts,
                        hintCost,
                        feedback,
                        solutions,
                        closesPractice,
                        closesLab,
                        editorHelp)
                .checked();
    }
}
