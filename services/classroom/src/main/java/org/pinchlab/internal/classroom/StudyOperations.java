package org.pinchlab.internal.classroom;

import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.library.UploadedFigures;
import org.pinchlab.internal.classroom.marks.Overview;
import org.pinchlab.internal.classroom.sheet.Sheet;
import org.pinchlab.internal.classroom.sheet.Sheets;
import org.pinchlab.internal.classroom.submission.Review;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.submission.Submitter;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** The bus addresses for working on exercises. Each decides for itself what the user may see. */
public final class StudyOperations {
    static final Operations<Parts> ALL = new Operations<>("study", Parts::database);

    public static final Address<User, Overview> OVERVIEW =
            ALL.read("overview", User.class, Overview.class, Overview::of);
    public static final Address<User, Done> LAB = ALL.read("lab", User.class, Done.class, Closures::requireLab);
    public static final Address<Task.Ref, Sheet> SHEET = ALL.add(
            "sheet", Task.Ref.class, Sheet.class, (parts, task) -> sheets(parts).sheet(task));
    public static final Address<Sheet.HintRequest, Sheet.Hints> HINTS = ALL.add(
            "hints",
            Sheet.HintRequest.class,
            Sheet.Hints.class,
            (parts, request) -> sheets(parts).hints(request));
    public static final Address<Sheet.ReadRequest, GradingVerticle.ReadReply> READING = ALL.add(
            "reading",
            Sheet.ReadRequest.class,
            GradingVerticle.ReadReply.class,
            (parts, request) -> sheets(parts).reading(request));
    public static final Address<Task.Ref, Solution> SOLUTION = ALL.add(
            "solution",
            Task.Ref.class,
            Solution.class,
            (parts, task) -> sheets(parts).solution(task));
    public static final Address<Submission.Request, Submission> SUBMIT = ALL.add(
            "submit",
            Submission.Request.class,
            Submission.class,
            (parts, request) -> new Submitter(parts.database(), parts.bus()).submit(request));
    public static final Address<Lookup, Submission> SUBMISSION =
            ALL.read("submission", Lookup.class, Submission.class, Review::find);
    public static final Address<Lookup, Review> REVIEW = ALL.add(
            "review", Lookup.class, Review.class, (parts, lookup) -> Review.of(parts.database(), parts.bus(), lookup));
    public static final Address<Lookup, Solution> SUBMISSION_KEY = ALL.add(
            "submission-key",
            Lookup.class,
            Solution.class,
            (parts, lookup) -> Review.solution(parts.database(), parts.bus(), lookup));
    public static final Address<Lookup, UploadedFigures.Content> FIGURE =
            ALL.read("figure", Lookup.class, UploadedFigures.Content.class, UploadedFigures::get);
    /** Whether the database answers. */
    public static final Address<Ping, Ping> STORING = ALL.read("storing", Ping.class, Ping.class, (handle, ping) -> {
        Sql.exists(handle, "SELECT 1 FROM course");
        return ping;
    });

    private StudyOperations() {}

    private static Sheets sheets(Parts parts) {
        return new Sheets(parts.database(), parts.bus());
    }
}
