package org.pinchlab.internal.analytics.mistakes;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.tally.MadeMistake;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;

/** What a mistake is. {@code id} is unique in the course. */
public record Description(String id, String title, String message, Concept concept) {
    private static final Map<String, Mistake> CATALOGUE =
            Stream.of(Mistake.values()).collect(Collectors.toUnmodifiableMap(Mistake::id, mistake -> mistake));

    /** One that someone in the course has made. Empty if their work has just been regraded or erased. */
    static Optional<Description> of(Handle handle, String course, String id) {
        Mistake known = CATALOGUE.get(id);
        return known != null
                ? Optional.of(new Description(id, known.title(), known.message(), Concept.of(id)))
                : handle.select(
                                "SELECT * FROM tallied_mistake WHERE course_id = ? AND mistake = ? AND submissions > 0 LIMIT 1",
                                course,
                                id)
                        .mapTo(MadeMistake.class)
                        .findOne()
                        .flatMap(made -> asTold(handle, made));
    }

    /** That of a mistake as one exercise names it. */
    public static String title(Handle handle, String course, String exercise, String id) {
        return of(handle, course, MadeMistake.unique(id, exercise))
                .map(Description::title)
                .orElse(id);
    }

    /** An author's words are stored with each answer that they were said of. */
    static Optional<Description> asTold(Handle handle, MadeMistake made) {
        return SubmissionStore.where(handle, "id = ?", made.submissionId()).stream()
                .flatMap(submission ->
                        Stream.ofNullable(submission.grade().parts().get(made.partId())))
                .flatMap(part -> part.mistakes().stream())
                .filter(named -> named.id().equals(made.mistakeId()))
                .findFirst()
                .map(named -> new Description(made.mistake(), named.title(), named.message(), made.concept()));
    }
}
