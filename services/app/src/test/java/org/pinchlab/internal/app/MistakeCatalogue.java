package org.pinchlab.internal.app;

import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;

/** Writes docs/mistakes.md. */
final class MistakeCatalogue {
    private static final String OPENING = """
            <!-- Generated from Mistake and Concept: see development.md. -->
            # Mistakes

            Pinchlab knows %d mistakes. Each belongs to a method or to a kind of formula, so every exercise that uses one gets its
            [diagnoses](grading.md#diagnosis). The ids never change. [Diagnosis rates](diagnosis.md) says how often they are named.
            The headings are the concepts by which [Insights](insights.md) groups them.

            The last three groups are [findings](networks.md#findings) of a network's check, so one network can show several. One that
            recovers next to no heat gets `no-heat-recovery`.
            """;

    private MistakeCatalogue() {}

    static String page() {
        StringBuilder page = new StringBuilder(OPENING.formatted(Mistake.values().length));
        for (Concept concept : Concept.values()) {
            if (!concept.mistakes().isEmpty()) {
                page.append("\n## " + concept.title() + "\n\n| Id | Mistake | The student is told |\n|---|---|---|\n");
                for (Mistake mistake : concept.mistakes()) {
                    page.append("| `" + mistake.id() + "` | " + mistake.title() + " | " + mistake.message() + " |\n");
                }
            }
        }
        return page.toString();
    }
}
