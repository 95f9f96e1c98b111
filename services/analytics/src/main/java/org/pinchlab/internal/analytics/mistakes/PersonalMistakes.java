package org.pinchlab.internal.analytics.mistakes;

import io.vertx.core.Future;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.MadeMistake;
import org.pinchlab.internal.analytics.tally.Tally;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.task.TaskId;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** A member's own root mistakes in a course, practice included, the most frequent first. It holds nothing of anyone else's. */
public record PersonalMistakes(List<Own> mistakes) {
    /**
     * One of them.
     *
     * @param times the tries in which they made it, over so many {@code exercises}
     * @param submission one that shows it, and where it still stands if it does anywhere
     * @param practice an exercise in which it can be made, if one is open to practice
     */
    public record Own(
            String id,
            String title,
            String message,
            String concept,
            int times,
            int exercises,
            boolean putRight,
            String submission,
            @Nullable Practice practice) {}

    public record Practice(String id, String title) {}

    private record Made(String exercise, MadeMistake mistake) {}

    private record Found(Description told, List<Made> made) {}

    private record Open(Practice practice, ExerciseVersion version) {}

    private record Draft(List<Found> found, List<Open> open) {}

    private static final int LATEST_SUBMISSIONS = 1000;
    private static final int MOST_EXERCISES = 100;

    public static Future<PersonalMistakes> of(Database database, Bus bus, Lookup course) {
        return database.survey(handle -> new Draft(found(handle, course), open(handle, course)))
                .compose(draft -> {
                    Map<String, Practice> chosen = new HashMap<>();
                    for (Found found : draft.found) {
                        draft.open.stream()
                                .map(Open::practice)
                                .filter(practice ->
                                        found.made.stream().anyMatch(made -> made.exercise.equals(practice.id)))
                                .findFirst()
                                .ifPresent(practice -> chosen.put(found.told.id(), practice));
                    }
                    return lookFurther(bus, draft, chosen, 0)
                            .map(done -> new PersonalMistakes(draft.found.stream()
                                    .map(found -> own(found, chosen.get(found.told.id())))
                                    .sorted(Comparator.comparingInt((Own own) -> -own.times)
                                            .thenComparing(Own::title))
                                    .toList()));
                });
    }

    /** For the mistakes that were made only in exercises that are closed to practice. */
    private static Future<?> lookFurther(Bus bus, Draft draft, Map<String, Practice> chosen, int next) {
        boolean settled = draft.found.stream()
                .allMatch(found -> chosen.containsKey(found.told.id()) || found.told.concept() == Concept.AUTHORED);
        if (settled || next == draft.open.size()) {
            return Future.succeededFuture();
        }
        Open exercise = draft.open.get(next);
        return bus.request(GradingVerticle.COVERAGE, exercise.version).compose(coverage -> {
            coverage.mistakes().forEach(id -> chosen.putIfAbsent(id, exercise.practice));
            return lookFurther(bus, draft, chosen, next + 1);
        });
    }

    private static Own own(Found found, @Nullable Practice practice) {
        MadeMistake shown = found.made.stream()
                .map(Made::mistake)
                .max(Comparator.comparing((MadeMistake made) -> made.putRightAt() == null)
                        .thenComparingLong(MadeMistake::firstAt))
                .orElseThrow();
        return new Own(
                found.told.id(),
                found.told.title(),
                found.told.message(),
                found.told.concept().title(),
                found.made.stream().mapToInt(made -> made.mistake.times()).sum(),
                found.made.size(),
                shown.putRightAt() != null,
                shown.submissionId(),
                practice);
    }

    /** Counted from the submissions themselves, since practice has no tallies. A part that is right on other numbers puts a mistake right too. */
    private static List<Found> found(Handle handle, Lookup course) {
        String account = course.user().id();
        Map<String, Tally> byExercise = new LinkedHashMap<>();
        Map<TaskId, Boolean> told = new HashMap<>();
        handle.select("""
                        SELECT * FROM submission JOIN grade ON submission_id = id WHERE id IN (
                            SELECT id FROM submission WHERE account_id = ? AND exercise_id IN (SELECT id FROM exercise WHERE course_id = ?)
                            ORDER BY received_at DESC LIMIT ?
                        ) ORDER BY received_at
                        """, account, course.id(), LATEST_SUBMISSIONS)
                .mapTo(StoredSubmission.class)
                .forEach(stored -> {
                    if (stored.assignmentId() == null
                            || told.computeIfAbsent(stored.task(), task -> isTold(handle, task))) {
                        byExercise
                                .computeIfAbsent(stored.exerciseId(), exercise -> new Tally(ZoneId.of("UTC")))
                                .add(stored);
                    }
                });
        Map<String, List<Made>> byMistake = new HashMap<>();
        byExercise.forEach((exercise, tally) -> tally.mistakes().stream()
                .filter(made -> made.submissions() > 0)
                .forEach(made -> byMistake
                        .computeIfAbsent(made.mistake(), id -> new ArrayList<>())
                        .add(new Made(exercise, made))));
        return byMistake.values().stream()
                .flatMap(made ->
                        Description.asTold(handle, made.get(0).mistake).map(words -> new Found(words, made)).stream())
                .toList();
    }

    /** A diagnosis that an assignment holds back must not come out here. */
    private static boolean isTold(Handle handle, TaskId task) {
        Assignment assignment = Assignment.get(handle, task.assignmentId(), task.accountId());
        return assignment.set().feedback() == Feedback.FULL
                || Progress.of(handle, assignment, task.exerciseId(), task.accountId())
                                .feedback(Stored.now())
                        == Feedback.FULL;
    }

    private static List<Open> open(Handle handle, Lookup course) {
        record Row(String id, String title, String hash, String source) {}
        return handle.select("""
                        SELECT id, title, hash, source FROM exercise JOIN exercise_version ON hash = version_hash
                        WHERE course_id = ? AND version > 0 AND practice ORDER BY position LIMIT ?
                        """, course.id(), MOST_EXERCISES).mapTo(Row.class).list().stream()
                .filter(row -> Closures.ofPractice(
                                handle, course.id(), course.user().id(), row.id)
                        .isEmpty())
                .map(row -> new Open(new Practice(row.id, row.title), new ExerciseVersion(row.hash, row.source)))
                .toList();
    }
}
