package org.pinchlab.internal.classroom.assignment;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.Words;

/** Why practice or the lab is closed to a student, if it is. */
public final class Closures {
    private Closures() {}

    /** An assignment in any of the user's courses closes it, since the engines would work its key out. */
    public static Optional<String> lab(Handle handle, User user) {
        if (user.rank() == Rank.MEMBER
                && !Sql.exists(handle, "SELECT 1 FROM membership WHERE account_id = ?", user.id())) {
            return Optional.of("The lab opens when you have joined a course.");
        }
        long now = Stored.now();
        return Assignment.where(
                        handle,
                        user.id(),
                        "closes_lab AND course_id IN (SELECT course_id FROM membership WHERE account_id = ? AND role = 'student')",
                        user.id())
                .stream()
                .filter(assignment -> assignment.rules().runsAt(now))
                .findFirst()
                .map(assignment -> "The lab is closed" + until(assignment));
    }

    public static Done requireLab(Handle handle, User user) {
        lab(handle, user).ifPresent(reason -> {
            throw Refusals.forbidden(reason);
        });
        return Done.YES;
    }

    /** The assignments that close practice on an exercise to this student now. */
    public static List<Assignment> ofPractice(Handle handle, String course, String student, String exercise) {
        long now = Stored.now();
        return Assignment.where(handle, student, "course_id = ? AND closes_practice <> 'none'", course).stream()
                .filter(assignment -> !assignment.isOver(now))
                .filter(assignment -> (assignment.set().closesPractice() == Rules.ClosedPractice.ALL
                                && assignment.rules().runsAt(now))
                        || Sql.exists(
                                handle,
                                "SELECT 1 FROM assignment_exercise WHERE assignment_id = ? AND exercise_id = ?",
                                assignment.id(),
                                exercise))
                .toList();
    }

    /** The end of a sentence. */
    public static String until(Assignment assignment) {
        Long end = assignment.rules().closesAt();
        return " for " + Words.title(assignment.title())
                + (end == null || end < Stored.now()
                        ? "."
                        : ", until " + assignment.clock().words(end) + ".");
    }
}
