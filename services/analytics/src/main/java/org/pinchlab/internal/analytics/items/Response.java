package org.pinchlab.internal.analytics.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.PartTally;

/** One student's tries at one part. {@code rest} is their mean first-try credit on every other part of the course, if they have tried one. */
record Response(Sitter student, PartTally tally, @Nullable Double rest) {
    static Map<String, List<Response>> byPart(List<Sitter> students) {
        Map<String, List<Response>> responses = new HashMap<>();
        for (Sitter student : students) {
            student.work()
                    .byId()
                    .forEach((part, tally) -> responses
                            .computeIfAbsent(part, id -> new ArrayList<>())
                            .add(new Response(
                                    student,
                                    tally,
                                    student.answered() < 2
                                            ? null
                                            : (student.firstCredit() - tally.first()) / (student.answered() - 1))));
        }
        return responses;
    }
}
