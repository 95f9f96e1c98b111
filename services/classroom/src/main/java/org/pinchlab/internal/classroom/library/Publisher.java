package org.pinchlab.internal.classroom.library;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.exercise.file.ExerciseTitle;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.grading.service.AuthoringVerticle;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.quantities.Words;

/** Publishes a source as an exercise's next version, if it passes its check. */
public record Publisher(Database database, Bus bus) {
    /** {@code base} is the version that the source was made from, if the sender knows. */
    public record Request(
            Lookup.Within exercise,
            String source,
            String note,
            @Nullable Integer base) {}

    public record Reply(Checked check, Exercises.Details exercise) {}

    public Future<Reply> publish(Request request) {
        ExerciseVersion version = ExerciseVersion.of(request.source);
        return database.read(handle -> current(handle, request, version))
                .compose(row -> bus.request(AuthoringVerticle.CHECK, version))
                .compose(check -> database.write(handle -> store(handle, request, version, check)));
    }

    private static Exercises.Row current(Handle handle, Request request, ExerciseVersion version) {
        Exercises.Row row = Exercises.row(handle, request.exercise);
        if (request.base != null
                && request.base != row.version()
                && !row.versionHash().equals(version.hash())) {
            throw Refusals.conflict("Version %d has been published since this was made from version %d."
                    .formatted(row.version(), request.base));
        }
        return row;
    }

    private static Reply store(Handle handle, Request request, ExerciseVersion version, Checked checked) {
        Exercises.Row row = current(handle, request, version);
        UploadedFigures.adopt(handle, request.exercise, request.source);
        List<FileFault> faults = new ArrayList<>(checked.faults());
        faults.addAll(UploadedFigures.missing(handle, request.exercise.parent(), request.source));
        if (faults.isEmpty() && !row.versionHash().equals(version.hash())) {
            User author = request.exercise.user();
            Versions.add(
                    handle,
                    row.id(),
                    version,
                    Words.cut(requireNonNull(checked.title()), ExerciseTitle.LONGEST),
                    author.id(),
                    request.note);
            // Someone else's draft is their work, and stays.
            if (row.draft() == null || request.source.equals(row.draft())) {
                handle.execute(
                        "UPDATE exercise SET draft = NULL, serial = serial + ? WHERE id = ?",
                        row.draft() == null ? 1 : 0,
                        row.id());
            }
        }
        return new Reply(
                new Checked(checked.title(), faults, checked.notes(), checked.variants(), checked.tests()),
                Exercises.get(handle, request.exercise));
    }
}
