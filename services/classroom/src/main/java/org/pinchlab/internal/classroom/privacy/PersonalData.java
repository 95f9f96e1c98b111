package org.pinchlab.internal.classroom.privacy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.ApiTokens;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.account.WaysIn;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.classroom.marks.StudentRecord;
import org.pinchlab.internal.classroom.submission.Review;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;

/** What is stored about one person. In their own copy, marks that an assignment still holds back are left out. */
public record PersonalData(
        User user, List<InCourse> courses, List<ApiTokens.ApiToken> tokens, List<WaysIn.Subject> platforms) {
    /** {@code member} is null for a course that they have been removed from. */
    public record InCourse(
            String title,
            @Nullable Member member,
            List<InAssignment> assignments,
            List<Submission> practice,
            List<Hint> hints,
            List<Audit.Entry> audit) {}

    /** {@code earlierMarks} is by submission. */
    public record InAssignment(
            String title,
            Extensions.@Nullable Extension extension,
            List<StudentRecord.Work> exercises,
            Map<String, List<Review.Replaced>> earlierMarks,
            List<Audit.Entry> audit) {}

    /** The assignment is empty in practice. */
    public record Hint(String assignment, String exerciseId, String partId, int hints) {}

    /** An administrator may be a student too, so it is who reads that decides what is held back. */
    public static PersonalData ofAccount(Handle handle, Lookup account) {
        User user = Administration.user(handle, account.id());
        List<String> courses = Erasure.courses(handle, user.id());
        boolean own = account.user().id().equals(user.id());
        return new PersonalData(
                user,
                courses.stream()
                        .map(course -> inCourse(handle, course, user.id(), own, true))
                        .toList(),
                ApiTokens.list(handle, user).tokens(),
                WaysIn.of(handle, user).platforms());
    }

    /** Practice is private, so an instructor's copy has none. */
    public static PersonalData ofMember(Handle handle, Lookup.Within member) {
        String account = Members.get(handle, member.parent(), member.id()).id();
        return new PersonalData(
                Administration.user(handle, account),
                List.of(inCourse(handle, member.parent(), account, false, false)),
                List.of(),
                List.of());
    }

    private static InCourse inCourse(Handle handle, String course, String account, boolean own, boolean withPractice) {
        String inCourse = "account_id = ? AND exercise_id IN (SELECT id FROM exercise WHERE course_id = ?)";
        return new InCourse(
                Courses.title(handle, course),
                Members.find(handle, course, account).orElse(null),
                Assignment.ofCourse(handle, course, account).stream()
                        .map(assignment -> inAssignment(handle, assignment, account, own))
                        .toList(),
                !withPractice
                        ? List.of()
                        : SubmissionStore.where(
                                        handle,
                                        inCourse + " AND assignment_id IS NULL ORDER BY received_at",
                                        account,
                                        course)
                                .stream()
                                .map(stored -> stored.shown(null, Feedback.FULL))
                                .toList(),
                handle.select(
                                "SELECT * FROM hint_use WHERE " + inCourse + " AND (? OR assignment <> '')",
                                account,
                                course,
                                withPractice)
                        .mapTo(Hint.class)
                        .list(),
                Audit.of(handle, course, account));
    }

    private static InAssignment inAssignment(Handle handle, Assignment assignment, String account, boolean own) {
        Function<Progress, Feedback> told = progress -> own ? progress.feedback(Stored.now()) : Feedback.FULL;
        List<StudentRecord.Work> works = new ArrayList<>();
        Map<String, List<Review.Replaced>> earlier = new LinkedHashMap<>();
        boolean marksHeld = false;
        for (Assignment.Item item : assignment.items(handle)) {
            StudentRecord.Work work = StudentRecord.work(handle, assignment, item, account, told);
            Feedback level = told.apply(Progress.of(handle, assignment, item.id(), account));
            marksHeld |= level == Feedback.NONE;
            if (!work.submissions().isEmpty() || work.mark() != null) {
                works.add(work);
            }
            work.submissions()
                    .forEach(
                            submission -> earlier.put(submission.id(), Review.history(handle, submission.id(), level)));
        }
        earlier.values().removeIf(List::isEmpty);
        return new InAssignment(
                assignment.title(),
                Extensions.of(handle, assignment, account).orElse(null),
                works,
                earlier,
                marksHeld
                        ? List.of()
                        : Audit.of(handle, assignment.courseId(), assignment.id(), account).stream()
                                .filter(entry -> entry.student() != null)
                                .toList());
    }
}
