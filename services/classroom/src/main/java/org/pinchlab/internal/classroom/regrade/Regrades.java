package org.pinchlab.internal.classroom.regrade;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;

/** Starting, reading and applying regrades. {@link RegradeVerticle} does the marking. */
public final class Regrades {
    /** Which numbers the answers are marked against. */
    public enum Givens {
        AS_SEEN,
        /** For a given that was wrong in the file, but that the students knew the right value of. */
        CORRECTED
    }

    public enum State {
        PREVIEWING,
        READY,
        APPLYING,
        APPLIED
    }

    /** With no version, the latest. */
    public record Start(Lookup.Within exercise, @Nullable Integer version, Givens givens) {}

    public record Apply(Lookup regrade, String comment) {}

    /** {@code done} and {@code total} count submissions. */
    public record View(
            String id,
            String assignment,
            String exercise,
            int fromVersion,
            int toVersion,
            Givens givens,
            State state,
            int done,
            int total,
            String startedAt,
            @Nullable String comment,
            @Nullable List<Effects.Change> changes,
            @Nullable List<Effects.Failure> failures) {}

    public record Listing(List<View> regrades) {}

    private static final String OF_EXERCISE = "assignment_id = ? AND exercise_id = ?";

    private Regrades() {}

    public static View start(Handle handle, Start start) {
        String assignment = start.exercise.parent();
        Assignment.Item item = Assignment.get(handle, assignment).item(handle, start.exercise.id());
        int version = Objects.requireNonNullElse(start.version, item.latestVersion());
        if (version > item.latestVersion()) {
            throw new InvalidInputException("version", "must be from 1 to " + item.latestVersion());
        }
        makeWay(handle, assignment, item.id());
        String id = Stored.randomText(8);
        handle.execute(
                "INSERT INTO regrade (id, assignment_id, exercise_id, from_version, to_version, givens, state, started_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                assignment,
                item.id(),
                item.version(),
                version,
                start.givens,
                State.PREVIEWING,
                Stored.now());
        return view(handle, Regrade.get(handle, id), false);
    }

    /** Moves an assignment to a version that only names one more mistake, with no preview. Gives the regrade's id. */
    public static String relabel(Handle handle, Lookup.Within exercise, int from, String comment) {
        String assignment = exercise.parent();
        // This one does the rest of an earlier one's work.
        handle.execute(
                "UPDATE regrade SET state = ? WHERE labels_only AND " + OF_EXERCISE,
                State.APPLIED,
                assignment,
                exercise.id());
        makeWay(handle, assignment, exercise.id());
        String id = Stored.randomText(8);
        long now = Stored.now();
        handle.execute(
                """
                INSERT INTO regrade (id, assignment_id, exercise_id, from_version, to_version, givens, state, started_at, applied_at, comment, labels_only)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, TRUE)
                """, id, assignment, exercise.id(), from, from + 1, Givens.AS_SEEN, State.APPLYING, now, now, comment);
        handle.execute(
                "UPDATE assignment_exercise SET version = ? WHERE " + OF_EXERCISE, from + 1, assignment, exercise.id());
        Audit.by(exercise.user(), Assignment.get(handle, assignment).courseId())
                .in(assignment, exercise.id())
                .note(handle, comment + " Moved to version " + (from + 1) + ", with no mark changed.");
        return id;
    }

    private static void makeWay(Handle handle, String assignment, String exercise) {
        for (Regrade earlier : Regrade.where(handle, OF_EXERCISE + " AND state <> 'applied'", assignment, exercise)) {
            if (earlier.isApplied()) {
                throw Refusals.conflict("A regrade of this exercise is being applied. Wait for it to finish.");
            }
            handle.execute("DELETE FROM remark WHERE regrade_id = ?", earlier.id());
            handle.execute("DELETE FROM regrade WHERE id = ?", earlier.id());
        }
    }

    /** From this commit on, new submissions are marked by the new version. */
    public static View apply(Handle handle, Apply apply) {
        Regrade regrade = Regrade.get(handle, apply.regrade.id());
        if (regrade.state() == State.PREVIEWING) {
            throw Refusals.conflict("The preview is not finished yet.");
        }
        if (regrade.state() == State.READY) {
            String assignment = regrade.assignmentId();
            handle.execute(
                    "UPDATE regrade SET state = ?, applied_at = ?, comment = ? WHERE id = ?",
                    State.APPLYING,
                    Stored.now(),
                    apply.comment,
                    regrade.id());
            handle.execute(
                    "UPDATE assignment_exercise SET version = ? WHERE " + OF_EXERCISE,
                    regrade.toVersion(),
                    assignment,
                    regrade.exerciseId());
            boolean corrected = regrade.givens() == Givens.CORRECTED;
            handle.execute(
                    "UPDATE handout SET varying_only = ? OR (varying_only AND shown_hash <> ?) WHERE " + OF_EXERCISE,
                    corrected,
                    Versions.byNumber(handle, regrade.exerciseId(), regrade.toVersion())
                            .hash(),
                    assignment,
                    regrade.exerciseId());
            Audit.by(apply.regrade.user(), Assignment.get(handle, assignment).courseId())
                    .in(assignment, regrade.exerciseId())
                    .note(
                            handle,
                            "Regraded from version %d to version %d, %s."
                                    .formatted(
                                            regrade.fromVersion(),
                                            regrade.toVersion(),
                                            corrected
                                                    ? "with the corrected givens"
                                                    : "on the numbers that each student saw"),
                            apply.comment);
        }
        return view(handle, Regrade.get(handle, regrade.id()), false);
    }

    public static View get(Handle handle, Lookup lookup) {
        Regrade regrade = Regrade.get(handle, lookup.id());
        return view(handle, regrade, regrade.state() == State.READY || regrade.state() == State.APPLIED);
    }

    public static Listing list(Handle handle, Lookup.Within exercise) {
        String id = Assignment.get(handle, exercise.parent())
                .item(handle, exercise.id())
                .id();
        return new Listing(
                Regrade.where(handle, OF_EXERCISE + " ORDER BY started_at DESC", exercise.parent(), id).stream()
                        .map(regrade -> view(handle, regrade, false))
                        .toList());
    }

    private static View view(Handle handle, Regrade regrade, boolean withEffects) {
        Assignment assignment = Assignment.get(handle, regrade.assignmentId());
        int done = Sql.number(
                handle,
                "SELECT COUNT(*) FROM remark WHERE regrade_id = ? AND applied = ?",
                regrade.id(),
                regrade.isApplied());
        boolean running = regrade.state() == State.PREVIEWING || regrade.state() == State.APPLYING;
        return new View(
                regrade.id(),
                regrade.assignmentId(),
                regrade.exerciseId(),
                regrade.fromVersion(),
                regrade.toVersion(),
                regrade.givens(),
                regrade.state(),
                done,
                done + (running ? regrade.waitingCount(handle) : 0),
                requireNonNull(assignment.clock().iso(regrade.startedAt())),
                regrade.comment(),
                withEffects ? Effects.changes(handle, regrade, assignment) : null,
                withEffects ? Effects.failures(handle, regrade) : null);
    }
}
