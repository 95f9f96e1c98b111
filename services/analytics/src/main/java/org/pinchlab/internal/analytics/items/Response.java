package org.pinchlab.internal.analytics.items;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.PartTally;

/** One student's tries at one part. */
record Response(Sitter student, PartTally tally) {
    static List<Response> to(String part, List<Sitter> students) {
        List<Response> responses = new ArrayList<>();
        for (Sitter student : students) {
            PartTally tally = student.work().byId().get(part);
            if (tally != null) {
                responses.add(new Response(student, tally));
            }
        }
        return responses;
    }

    /** Their mean first-try credit on every other part of the course, if they have tried one. */
    @Nullable
    Double rest() {
        return student.answered() < 2 ? null : (student.firstCredit() - tally.first()) / (student.answered() - 1);
    }
}
