package org.pinchlab.internal.analytics.tally;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.grading.mistake.Concept;

/**
 * One mistake in one task.
 *
 * @param mistake its id, made unique in the course
 * @param named the submissions that name it, and {@code submissions} those of them in which it is a root
 * @param times those of the latter that were new tries
 * @param putRightAt null until every part that showed it has earned full points since
 * @param openParts those that have not, with spaces between
 * @param submissionId with {@code partId}, where it first showed
 */
public record MadeMistake(
        String mistake,
        String mistakeId,
        int named,
        int submissions,
        int times,
        long firstAt,
        @Nullable Long putRightAt,
        String openParts,
        String submissionId,
        String partId) {
    /** Two authors may give one name to different mistakes. */
    public static String unique(String id, String exercise) {
        return Concept.of(id) == Concept.AUTHORED ? id + ":" + exercise : id;
    }

    static MadeMistake none(String id, String exercise) {
        return new MadeMistake(unique(id, exercise), id, 0, 0, 0, 0, null, "", "", "");
    }

    public Concept concept() {
        return Concept.of(mistakeId);
    }

    MadeMistake namedAgain() {
        return new MadeMistake(
                mistake,
                mistakeId,
                named + 1,
                submissions,
                times,
                firstAt,
                putRightAt,
                openParts,
                submissionId,
                partId);
    }

    MadeMistake madeIn(StoredSubmission submission, List<String> parts, boolean newTry) {
        boolean first = submissions == 0;
        return new MadeMistake(
                mistake,
                mistakeId,
                named,
                submissions + 1,
                times + (newTry || first ? 1 : 0),
                first ? submission.receivedAt() : firstAt,
                null,
                Stream.concat(open(), parts.stream()).distinct().collect(Collectors.joining(" ")),
                first ? submission.id() : submissionId,
                first ? parts.get(0) : partId);
    }

    MadeMistake after(Set<String> rightParts, long time) {
        if (open().noneMatch(rightParts::contains)) {
            return this;
        }
        String left = open().filter(part -> !rightParts.contains(part)).collect(Collectors.joining(" "));
        return new MadeMistake(
                mistake,
                mistakeId,
                named,
                submissions,
                times,
                firstAt,
                left.isEmpty() ? time : null,
                left,
                submissionId,
                partId);
    }

    private Stream<String> open() {
        return openParts.isEmpty() ? Stream.empty() : Stream.of(openParts.split(" ", -1));
    }
}
