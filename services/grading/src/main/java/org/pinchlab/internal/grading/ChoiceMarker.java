package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;

/** Marks a choice, which is sent as its name or its text. */
public record ChoiceMarker(ChoicePart part, Script script, Rework rework) {
    PartGrade mark(@Nullable JsonNode answer) {
        if (answer == null || Answers.isBlank(answer)) {
            return PartGrade.UNANSWERED;
        }
        Presenter presenter = new Presenter(script.key().exercise(), rework.key());
        Optional<ChoicePart.Option> picked = picked(part, answer, presenter::fill);
        if (picked.isEmpty()) {
            return PartGrade.invalid("This is not one of the choices: "
                    + Words.or(
                            part.options().stream().map(ChoicePart.Option::id).toList()) + ".");
        }
        ChoicePart.Option option = picked.get();
        if (option.holds(rework.key())) {
            return new PartGrade(Verdict.CORRECT, "Correct.", option.id(), null, null);
        }
        if (followsFromOwnAnswers(option)) {
            return new PartGrade(
                    Verdict.FOLLOW_THROUGH, PartGrade.followsFrom("your own answers"), option.id(), null, null);
        }
        return new PartGrade(
                Verdict.INCORRECT,
                "Not right yet." + (option.why() == null ? "" : " " + presenter.fill(option.why())),
                option.id(),
                option.mistake() == null
                        ? null
                        : Grade.NamedMistake.of(EnumNames.parse(Mistake.class, option.mistake())),
                null);
    }

    public static Optional<ChoicePart.Option> picked(
            ChoicePart part, JsonNode answer, Function<Template, String> shown) {
        String typed = answer.asText().strip();
        return part.options().stream()
                .filter(option -> option.id().equalsIgnoreCase(typed))
                .findFirst()
                .or(() -> part.options().stream()
                        .filter(option -> shown.apply(option.text()).equalsIgnoreCase(typed))
                        .findFirst());
    }

    private boolean followsFromOwnAnswers(ChoicePart.Option option) {
        List<Step> steps = script.key().exercise().working().stepsFor(part.results());
        Values own = rework.run(steps, Map.of(), script.carried(script.entries()), null);
        return script.entries().stream()
                        .filter(entry -> part.results().contains(entry.part().answer()))
                        .allMatch(this::isPossible)
                && part.options().stream()
                        .filter(each -> each.holds(own))
                        .toList()
                        .equals(List.of(option));
    }

    /** A method gives no other results where one of its own is impossible. */
    private boolean isPossible(Script.Entry entry) {
        List<Variable> outputs = entry.item().step().outputs();
        Values followed = rework.run(
                entry.item().steps(),
                Map.of(),
                script.typed(List.of(entry)),
                entry.part().answer());
        return outputs.size() == 1 || outputs.stream().filter(followed::has).count() > 1;
    }
}
