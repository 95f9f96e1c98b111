package org.pinchlab.internal.analytics.mistakes;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.ClassList;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** Who made one mistake, where, in what words, and how that has gone over time. */
public record MistakeReport(List<Maker> students, List<Where> exercises, List<Example> examples, List<Point> trend) {
    public record Request(Scope scope, String mistake) {}

    /** {@code submission} is one that shows it, and where it still stands if it does anywhere. */
    public record Maker(String id, String name, boolean putRight, String submission) {}

    public record Where(String assignment, String exercise, String title, int students) {}

    /** {@code right} is given for a number: what follows from that student's own numbers and earlier answers. */
    public record Example(
            String submission,
            String exercise,
            String label,
            @Nullable String answer,
            @Nullable String right) {}

    /** The students who had {@code made} it by then, and those of them who had not put it right. */
    public record Point(String at, int made, int outstanding) {}

    private record Case(
            String assignmentId,
            String exerciseId,
            String accountId,
            long firstAt,
            @Nullable Long putRightAt,
            String submissionId,
            String partId) {
        boolean standsAt(long time) {
            return firstAt <= time && (putRightAt == null || putRightAt > time);
        }
    }

    private record Sample(StoredSubmission stored, String part, String exercise, GradingVerticle.MarkRequest request) {}

    private record Draft(MistakeReport report, List<Sample> samples) {}

    private static final int EXAMPLES = 3;
    private static final int LOOKED_AT = 10;
    private static final int STEPS = 24;

    public static Future<MistakeReport> of(Database database, Bus bus, Request request) {
        return database.survey(handle -> draft(handle, request)).compose(draft -> {
            List<Future<Example>> examples =
                    draft.samples.stream().map(sample -> example(bus, sample)).toList();
            MistakeReport report = draft.report;
            return Future.all(examples)
                    .map(all -> new MistakeReport(
                            report.students,
                            report.exercises,
                            examples.stream().map(Future::result).toList(),
                            report.trend));
        });
    }

    private static Draft draft(Handle handle, Request request) {
        Scope scope = request.scope;
        List<Case> cases = scope.query(handle, """
                        SELECT assignment_id, exercise_id, account_id, first_at, put_right_at, submission_id, part_id
                        FROM tallied_mistake WHERE %s AND mistake = :mistake AND submissions > 0
                        """)
                .bind("mistake", request.mistake)
                .map((row, context) -> new Case(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getLong(4),
                        row.getLong(5) == 0 ? null : row.getLong(5),
                        row.getString(6),
                        row.getString(7)))
                .list();
        Map<String, List<Case>> byStudent = cases.stream().collect(Collectors.groupingBy(Case::accountId));
        Map<List<String>, List<Case>> byPlace =
                cases.stream().collect(Collectors.groupingBy(each -> List.of(each.assignmentId, each.exerciseId)));
        List<Where> places = new ArrayList<>();
        for (Scope.Place place : scope.places(handle)) {
            List<Case> here = byPlace.get(List.of(place.assignment(), place.exercise()));
            if (here != null) {
                places.add(new Where(place.assignment(), place.exercise(), place.exerciseTitle(), here.size()));
            }
        }
        List<Maker> makers = new ArrayList<>();
        ClassList.of(handle, scope.course()).forEach((id, name) -> {
            List<Case> own = byStudent.get(id);
            if (own != null) {
                Optional<Case> standing =
                        own.stream().filter(each -> each.putRightAt == null).findFirst();
                makers.add(new Maker(id, name, standing.isEmpty(), standing.orElse(own.get(0)).submissionId));
            }
        });
        return new Draft(
                new MistakeReport(
                        makers, places, List.of(), trend(byStudent.values(), Courses.clock(handle, scope.course()))),
                samples(handle, cases, places));
    }

    /** The earliest that differ, so that they hold still while the class works. */
    private static List<Sample> samples(Handle handle, List<Case> cases, List<Where> places) {
        List<Sample> samples = new ArrayList<>();
        for (Case chosen : cases.stream()
                .sorted(Comparator.comparingLong(Case::firstAt))
                .limit(LOOKED_AT)
                .toList()) {
            String title = places.stream()
                    .filter(place -> place.exercise.equals(chosen.exerciseId))
                    .map(Where::title)
                    .findFirst()
                    .orElse("");
            SubmissionStore.where(handle, "id = ?", chosen.submissionId).stream()
                    .filter(stored -> stored.grade().parts().containsKey(chosen.partId))
                    .forEach(stored -> samples.add(new Sample(
                            stored, chosen.partId, title, stored.asMarked(hash -> Versions.byHash(handle, hash)))));
        }
        Set<String> seen = new HashSet<>();
        return samples.stream()
                .filter(sample ->
                        seen.add(String.valueOf(sample.stored.typed().typed().get(sample.part))))
                .limit(EXAMPLES)
                .toList();
    }

    private static Future<Example> example(Bus bus, Sample sample) {
        Map<String, Grade.PartGrade> parts = sample.stored.grade().parts();
        String label = Part.labelAt(List.copyOf(parts.keySet()).indexOf(sample.part));
        String reading = requireNonNull(parts.get(sample.part)).reading();
        return bus.request(GradingVerticle.COMPARE, sample.request)
                .map(comparison -> comparison.answers().stream()
                        .filter(wrong -> wrong.part().equals(sample.part))
                        .findFirst())
                .map(wrong -> new Example(
                        sample.stored.id(),
                        sample.exercise,
                        label,
                        reading,
                        wrong.map(found -> found.shown(found.right())).orElse(null)));
    }

    private static List<Point> trend(Collection<List<Case>> byStudent, CourseClock clock) {
        LongSummaryStatistics span = byStudent.stream()
                .flatMap(List::stream)
                .flatMapToLong(
                        each -> LongStream.of(each.firstAt, each.putRightAt == null ? each.firstAt : each.putRightAt))
                .summaryStatistics();
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= STEPS && span.getCount() > 0; step++) {
            long time = span.getMin() + (span.getMax() - span.getMin()) * step / STEPS;
            int made = 0;
            int outstanding = 0;
            for (List<Case> own : byStudent) {
                boolean hasMade = false;
                boolean stands = false;
                for (Case each : own) {
                    hasMade |= each.firstAt <= time;
                    stands |= each.standsAt(time);
                }
                made += hasMade ? 1 : 0;
                outstanding += stands ? 1 : 0;
            }
            points.add(new Point(requireNonNull(clock.iso(time)), made, outstanding));
        }
        return points.stream().distinct().toList();
    }
}
