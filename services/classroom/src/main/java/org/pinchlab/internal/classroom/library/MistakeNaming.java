package org.pinchlab.internal.classroom.library;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.regrade.Regrades;
import org.pinchlab.internal.exercise.file.MistakeWriter;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.service.AuthoringVerticle;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.Words;

/** Adds a mistake to an exercise as its next version, and has the stored answers labelled again. No mark changes. */
public record MistakeNaming(Database database, Bus bus) {
    /** {@code exercise} is within an assignment. */
    public record Request(Lookup.Within exercise, MistakeWriter.Addition mistake) {}

    /** {@code regrade} is the one that relabels this assignment's answers. */
    public record Reply(
            String id,
            int version,
            String regrade,
            @Nullable String note) {}

    /** {@code draft} is null if there is none, or if the mistake cannot be put into it. */
    private record Written(
            Exercises.Row row,
            MistakeWriter.Added added,
            @Nullable String draft) {}

    public Future<Reply> name(Request request) {
        return database.read(handle -> write(handle, request))
                .compose(written -> bus.request(AuthoringVerticle.CHECK, ExerciseVersion.of(written.added.source()))
                        .compose(checked -> {
                            checked.faults().stream().findFirst().ifPresent(fault -> {
                                throw new InvalidInputException(
                                        "", "With this mistake the exercise fails its check: " + fault.text());
                            });
                            return database.write(handle -> store(handle, request, written, checked));
                        }));
    }

    private static Written write(Handle handle, Request request) {
        Exercises.Row row = latest(handle, request);
        MistakeWriter.Added added =
                MistakeWriter.add(Versions.byHash(handle, row.versionHash()).source(), request.mistake);
        try {
            return new Written(
                    row,
                    added,
                    row.draft() == null
                            ? null
                            : MistakeWriter.add(row.draft(), request.mistake).source());
        } catch (InvalidInputException unfinished) {
            return new Written(row, added, null);
        }
    }

    /** Moving an assignment past a correction would change marks that nobody has previewed. */
    private static Exercises.Row latest(Handle handle, Request request) {
        Assignment assignment = Assignment.get(handle, request.exercise.parent());
        Assignment.Item item = assignment.item(handle, request.exercise.id());
        if (item.version() != item.latestVersion()) {
            throw Refusals.conflict(
                    "This assignment uses version %d of the exercise, and the latest is %d. Regrade it to the latest first."
                            .formatted(item.version(), item.latestVersion()));
        }
        return Exercises.row(handle, new Lookup.Within(request.exercise.user(), assignment.courseId(), item.id()));
    }

    private static Reply store(Handle handle, Request request, Written written, Checked checked) {
        Exercises.Row row = latest(handle, request);
        if (row.version() != written.row.version()) {
            throw Refusals.conflict(
                    "Version " + row.version() + " has just been published. Look at the answers again.");
        }
        User author = request.exercise.user();
        String note = "Named the mistake " + Words.title(request.mistake.title()) + ".";
        List<String> assignments = handle.select(
                        "SELECT assignment_id FROM assignment_exercise WHERE exercise_id = ? AND version = ?",
                        row.id(),
                        row.version())
                .mapTo(String.class)
                .list();
        Versions.add(handle, row.id(), ExerciseVersion.of(written.added.source()), row.title(), author.id(), note);
        int version = row.version() + 1;
        handle.execute(
                "UPDATE publication SET labels_only = TRUE WHERE exercise_id = ? AND number = ?", row.id(), version);
        boolean draftFollows = row.draft() == null || (written.draft != null && row.serial() == written.row.serial());
        if (draftFollows) {
            handle.execute(
                    "UPDATE exercise SET draft = ?, serial = serial + 1 WHERE id = ?",
                    row.draft() == null ? null : written.draft,
                    row.id());
        }
        Map<String, String> regrades = new HashMap<>();
        assignments.forEach(assignment -> regrades.put(
                assignment,
                Regrades.relabel(handle, new Lookup.Within(author, assignment, row.id()), row.version(), note)));
        String field = "mistakes." + written.added.id().replaceFirst(".*:", "") + ":";
        List<String> notes = new ArrayList<>(checked.notes().stream()
                .filter(each -> each.contains(field))
                .map(each -> "Its check notes: " + each + ".")
                .toList());
        if (!draftFollows) {
            notes.add(
                    "The exercise has a draft that could not take this mistake. Add it there before you publish the draft.");
        }
        return new Reply(
                written.added.id(),
                version,
                requireNonNull(regrades.get(request.exercise.parent())),
                notes.isEmpty() ? null : String.join(" ", notes));
    }
}
