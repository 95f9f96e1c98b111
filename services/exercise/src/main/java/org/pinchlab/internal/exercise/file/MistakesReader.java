package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.regex.Pattern;
import org.pinchlab.internal.exercise.OwnMistake;
import org.pinchlab.internal.exercise.Wording;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.quantities.Measure;

/** Reads the mistakes that an author adds to a number part. */
record MistakesReader(GivensReader givens, StepsReader steps) {
    private static final int MAX_MISTAKES = 20;
    private static final int MAX_TITLE = 100;
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,39}");

    List<OwnMistake> read(YamlNode part, Measure answer) {
        return part.entriesOf("mistakes", MAX_MISTAKES).entrySet().stream()
                .map(entry -> mistake(entry.getKey(), entry.getValue(), answer))
                .toList();
    }

    private OwnMistake mistake(String name, YamlNode node, Measure answer) {
        if (!NAME.matcher(name).matches()) {
            throw node.error("a name starts with a letter and has up to 40 letters, digits, hyphens and underscores");
        }
        node.allowOnly("formula", "message", "title");
        StepsReader aside = steps.aside();
        Expr formula = aside.formula(node.required("formula"));
        Measure measure = formula.type().measure();
        if (!measure.equals(answer)) {
            throw node.required("formula")
                    .error("is %s, but the answer is %s. %s"
                            .formatted(measure.describe(), answer.describe(), remedy(measure, answer)));
        }
        String title = node.textOr("title", Wording.heading(name));
        if (title.length() > MAX_TITLE) {
            throw node.required("title").error("is longer than " + MAX_TITLE + " characters");
        }
        return new OwnMistake(
                name,
                title,
                givens.template(node.required("message")),
                aside.list().working().steps(),
                formula);
    }

    private static String remedy(Measure formula, Measure answer) {
        if (!formula.dimension().equals(answer.dimension())) {
            return "If the mistake itself breaks the units, multiply or divide by 1 of the unit that is left over";
        }
        return (answer.absolute() ? "Add" : "Subtract") + " 0 °C for the number that a student would write";
    }
}
