package org.pinchlab.internal.analytics.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.analytics.tally.MadeMistake;
import org.pinchlab.internal.grading.mistake.Concept;

/** One student's root mistakes in assigned work, for the staff. Those that still stand come first. */
public record StudentMistakes(List<Made> mistakes) {
    public record Request(Scope scope, String student) {}

    public record Made(
            String id, String title, Concept concept, String exercise, boolean putRight, String submission) {}

    public static StudentMistakes of(Handle handle, Request request) {
        List<Made> mistakes = new ArrayList<>();
        for (Scope.Place place : request.scope.places(handle)) {
            handle.select(
                            "SELECT * FROM tallied_mistake WHERE assignment_id = ? AND exercise_id = ? AND account_id = ? AND submissions > 0 ORDER BY first_at",
                            place.assignment(),
                            place.exercise(),
                            request.student)
                    .mapTo(MadeMistake.class)
                    .list()
                    .forEach(made -> Description.of(handle, request.scope.course(), made.mistake())
                            .ifPresent(told -> mistakes.add(new Made(
                                    told.id(),
                                    told.title(),
                                    told.concept(),
                                    place.exerciseTitle(),
                                    made.putRightAt() != null,
                                    made.submissionId()))));
        }
        mistakes.sort(Comparator.comparing(Made::putRight));
        return new StudentMistakes(mistakes);
    }
}
