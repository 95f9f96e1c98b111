package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.quantities.Words;

/** Reads a part that offers choices. */
record ChoiceReader(GivensReader givens, StepsReader steps) {
    private static final int MAX_CHOICES = 20;

    ChoicePart read(Part.Question question, YamlNode node) {
        Map<String, YamlNode> choices = node.required("choices").entries(MAX_CHOICES);
        if (choices.size() < 2) {
            throw node.required("choices").error("needs at least two");
        }
        if (choices.keySet().stream()
                        .map(id -> id.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < choices.size()) {
            throw node.required("choices").error("has two names that differ only in their capitals");
        }
        String answer = node.textOr("answer", "");
        if (answer.isEmpty()
                != choices.values().stream()
                        .anyMatch(choice -> choice.optional("when").isPresent())) {
            throw node.error("needs either an answer, or “when” on the choices that can be right");
        }
        if (!answer.isEmpty() && !choices.containsKey(answer)) {
            throw node.required("answer")
                    .error(Words.quote(answer) + " is not one of the choices. "
                            + Words.suggest(answer, choices.keySet()));
        }
        return new ChoicePart(
                question,
                choices.entrySet().stream()
                        .map(entry -> option(entry.getKey(), entry.getValue(), answer))
                        .toList());
    }

    private ChoicePart.Option option(String id, YamlNode node, String answer) {
        node.check(() -> Names.requirePlain(id));
        if (!node.isText()) {
            node.allowOnly("text", "when", "why", "mistake");
        }
        return new ChoicePart.Option(
                id,
                givens.template(node.isText() ? node : node.required("text")),
                id.equals(answer)
                        ? List.of()
                        : node.optional("when").map(steps::condition).orElse(null),
                node.optional("why").map(givens::template).orElse(null),
                node.optional("mistake").map(YamlNode::text).orElse(null));
    }
}
