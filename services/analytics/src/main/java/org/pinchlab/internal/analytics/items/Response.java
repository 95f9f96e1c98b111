package org.pinchlab.internal.analytics.items;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.PartTally;

/** One student's tries at one part. {@code rest} is their mean first-try credit on every other part, if they have tried one. */
record Response(Sitter student, PartTally tally, @Nullable Double rest) {
    static List<Response> to(String part, List<Sitter> students) {
        List<Response> responses = new ArrayList<>();
        for (Sitter student : students) {
            PartTally tally = student.work().byId().get(part);
            if (tally != null) {
                responses.add(new Response(
                        student,
                        tally,
                        student.answered() < 2
                                ? null
                                : (student.firstCredit() - tally.first()) / (student.answered() - 1)));
            }
        }
        return responses;
    }
}
