package org.pinchlab.internal.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Comparison;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Points;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.quantities.Words;

/**
 * An exercise whose names and dimensions have been checked.
 *
 * @param variables every given and result, by slot
 * @param streams empty if there is no stream table
 * @param avoidsPoorVariants whether a draw is turned down if a common mistake gives a right answer on it
 * @param cautions what was assumed in reading the file, for its author to confirm
 */
public record Exercise(
        String title,
        Template text,
        String credit,
        List<Variable> variables,
        List<Given> givens,
        List<StreamRow> streams,
        List<UtilityRow> utilities,
        @Nullable Points points,
        Illustration figure,
        Working working,
        List<Requirement> requirements,
        boolean avoidsPoorVariants,
        List<Part> parts,
        List<AuthorTest> tests,
        List<String> cautions,
        Places places) {
    /** A condition that a variant must meet. */
    public record Requirement(String text, List<Comparison> comparisons) {}

    /** Answers, and for some of them the verdict or the mistake that the author expects. A table or a curve is its JSON. */
    public record AuthorTest(
            String path,
            long variant,
            Map<String, String> answers,
            Map<String, Drawing> networks,
            Map<String, String> expect) {}

    public Exercise withParts(List<Part> others) {
        return new Exercise(
                title,
                text,
                credit,
                variables,
                givens,
                streams,
                utilities,
                points,
                figure,
                working,
                requirements,
                avoidsPoorVariants,
                others,
                tests,
                cautions,
                places);
    }

    public Part part(String id) {
        for (Part part : parts) {
            if (part.id().equals(id)) {
                return part;
            }
        }
        throw new InvalidInputException(
                "",
                "this exercise has no part " + Words.quote(id) + ". "
                        + Words.suggest(id, parts.stream().map(Part::id).toList()));
    }

    public <P extends Part> List<P> parts(Class<P> kind) {
        List<P> found = new ArrayList<>();
        for (Part part : parts) {
            if (kind.isInstance(part)) {
                found.add(kind.cast(part));
            }
        }
        return Collections.unmodifiableList(found);
    }

    public List<NumberPart> numberParts() {
        return parts(NumberPart.class);
    }

    public List<NetworkPart> networkParts() {
        return parts(NetworkPart.class);
    }

    /** Every number that is asked for, alone or in a table of known rows. */
    public List<NumberPart> numbers() {
        return parts.stream()
                .flatMap(part -> part instanceof GridPart grid
                        ? grid.cells().stream()
                        : part instanceof NumberPart number ? Stream.of(number) : Stream.empty())
                .toList();
    }

    public List<Step> steps() {
        return working.steps();
    }

    public List<Step> stepsForParts() {
        return working.stepsFor(
                parts.stream().flatMap(part -> part.results().stream()).toList());
    }
}
