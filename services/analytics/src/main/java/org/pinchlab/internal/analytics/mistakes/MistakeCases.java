package org.pinchlab.internal.analytics.mistakes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;

/** Every root mistake of every student, a row for each exercise in which they made it. */
public record MistakeCases(List<Case> cases) {
    public record Case(
            String name,
            String email,
            String assignment,
            String exercise,
            Description mistake,
            int submissions,
            String firstAt,
            @Nullable String putRightAt) {}

    private record Row(
            String accountId,
            String assignmentId,
            String exerciseId,
            String mistake,
            int submissions,
            long firstAt,
            @Nullable Long putRightAt) {}

    public static MistakeCases of(Handle handle, Scope scope) {
        CourseClock clock = Courses.clock(handle, scope.course());
        Map<List<String>, Scope.Place> places = scope.places(handle).stream()
                .collect(Collectors.toMap(place -> List.of(place.assignment(), place.exercise()), place -> place));
        Map<String, List<Row>> rows = scope.query(
                        handle, "SELECT * FROM tallied_mistake WHERE %s AND submissions > 0 ORDER BY first_at")
                .mapTo(Row.class)
                .collect(Collectors.groupingBy(Row::accountId));
        Map<String, Optional<Description>> told = new HashMap<>();
        List<Case> cases = new ArrayList<>();
        for (Member student : Members.students(handle, scope.course())) {
            for (Row row : rows.getOrDefault(student.id(), List.of())) {
                Scope.Place place = places.get(List.of(row.assignmentId, row.exerciseId));
                if (place != null) {
                    told.computeIfAbsent(row.mistake, id -> Description.of(handle, scope.course(), id))
                            .ifPresent(mistake -> cases.add(new Case(
                                    student.name(),
                                    student.email(),
                                    place.assignmentTitle(),
                                    place.exerciseTitle(),
                                    mistake,
                                    row.submissions,
                                    requireNonNull(clock.iso(row.firstAt)),
                                    clock.iso(row.putRightAt))));
                }
            }
        }
        return new MistakeCases(cases);
    }
}
