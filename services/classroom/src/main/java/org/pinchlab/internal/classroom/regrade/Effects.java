package org.pinchlab.internal.classroom.regrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.marks.Attempt;
import org.pinchlab.internal.classroom.marks.Mark;
import org.pinchlab.internal.classroom.marks.Overrides;

/** Whose marks a regrade changes, and which answers it cannot mark. */
public final class Effects {
    /** The marks from the attempts alone. Where one is {@code overridden}, the override still stands. */
    public record Change(
            String student,
            String name,
            @Nullable Double before,
            @Nullable Double after,
            boolean overridden) {}

    /** Such a submission keeps the mark that it had. */
    public record Failure(String submission, String name, String cause) {}

    private Effects() {}

    static List<Change> changes(Handle handle, Regrade regrade, Assignment assignment) {
        Map<String, List<Attempt>> before = attempts(handle, regrade, "before");
        Map<String, List<Attempt>> after = attempts(handle, regrade, "after");
        Function<String, Rules> rules = Extensions.rulesByStudent(handle, assignment);
        List<Change> changes = new ArrayList<>();
        for (Member student : Members.students(handle, assignment.courseId())) {
            Rules own = rules.apply(student.id());
            Optional<Double> was =
                    Mark.of(own, before.getOrDefault(student.id(), List.of())).map(Mark::score);
            Optional<Double> is =
                    Mark.of(own, after.getOrDefault(student.id(), List.of())).map(Mark::score);
            if (!was.equals(is)) {
                changes.add(new Change(
                        student.id(),
                        student.name(),
                        was.orElse(null),
                        is.orElse(null),
                        Overrides.find(handle, assignment.id(), regrade.exerciseId(), student.id())
                                .isPresent()));
            }
        }
        return changes;
    }

    private static Map<String, List<Attempt>> attempts(Handle handle, Regrade regrade, String side) {
        return handle.select("""
                        SELECT id, account_id, attempt, received_at, %1$s_score AS score, %1$s_hinted AS hinted
                        FROM remark JOIN submission ON id = submission_id WHERE regrade_id = ? AND %1$s_score IS NOT NULL
                        """.formatted(side), regrade.id())
                .mapTo(Attempt.class)
                .collect(Collectors.groupingBy(Attempt::accountId));
    }

    static List<Failure> failures(Handle handle, Regrade regrade) {
        return handle.select("""
                        SELECT submission_id AS submission, name, failure AS cause
                        FROM remark JOIN submission ON submission.id = submission_id JOIN account ON account.id = account_id
                        WHERE regrade_id = ? AND failure IS NOT NULL ORDER BY name, received_at
                        """, regrade.id()).mapTo(Failure.class).list();
    }
}
