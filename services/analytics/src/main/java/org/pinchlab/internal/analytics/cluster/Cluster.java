package org.pinchlab.internal.analytics.cluster;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pinchlab.internal.exercise.Wording;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.grading.relation.Relation;
import org.pinchlab.internal.grading.relation.Relations;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.UnitReader;
import org.pinchlab.internal.quantities.Words;

/**
 * Wrong answers that have one relation to their students' own numbers, and the mistake that would name them.
 *
 * @param relation in words, for the staff
 * @param sameNumbers whether these students' numbers are so alike that another relation may fit as well
 * @param title with {@code message}, proposed words for students, which give no number away
 */
public record Cluster(
        String part,
        String label,
        Kind kind,
        String relation,
        boolean sameNumbers,
        String formula,
        String title,
        String message,
        List<Member> students) {
    public enum Kind {
        RATIO,
        OFFSET,
        SAME_VALUE,
        GIVEN,
        INTERMEDIATE,
        TERM_LEFT_OUT,
        EXTRA_TERM
    }

    /** {@code right} is what follows from their own numbers and earlier answers. */
    public record Member(String id, String name, String submission, String answer, String right) {}

    private record Reading(Kind kind, String relation, String formula, String title, String message) {}

    private static final int LONGEST_SUBJECT = 60;

    /** Two of them must fit into a title. */
    private static final int LONGEST_NAME = 38;

    public static Cluster of(
            Problem.PartView part, Relations.OfPart numbers, Clustering.Group group, Map<String, String> names) {
        Reading reading = group.likeness() instanceof Likeness.Related related
                ? read(related.relation(), words(numbers.answer()))
                : read((Likeness.Fitted) group.likeness(), numbers);
        return new Cluster(
                part.id(),
                part.label(),
                reading.kind,
                reading.relation,
                Clustering.haveSameNumbers(group.answers()),
                reading.formula,
                reading.title,
                reading.message,
                group.answers().stream()
                        .map(answer -> new Member(
                                answer.student(),
                                names.getOrDefault(answer.student(), ""),
                                answer.submission(),
                                answer.wrong().shown(answer.wrong().answer()),
                                answer.wrong().shown(answer.wrong().right())))
                        .sorted(Comparator.comparing(Member::name))
                        .toList());
    }

    private static Reading read(Likeness.Fitted fitted, Relations.OfPart part) {
        double constant = fitted.constant();
        String answer = words(part.answer());
        return switch (fitted.shape()) {
            case RATIO ->
                new Reading(
                        Kind.RATIO,
                        Figures.grouped(constant, 4) + " times the right value",
                        part.times(constant),
                        Wording.capitalised(answer) + " is out by a constant factor",
                        (constant < 0 ? "Your answer has the wrong sign, and is too " : "Your answer is too ")
                                + (Math.abs(constant) > 1 ? "large" : "small")
                                + " by a fixed factor. Look for a constant or a conversion that is missing, wrong or used twice.");
            case OFFSET ->
                new Reading(
                        Kind.OFFSET,
                        (Figures.grouped(Math.abs(constant), 5) + " "
                                                + (part.unit().equals(Unit.CELSIUS)
                                                        ? "K"
                                                        : part.unit().symbol()))
                                        .strip()
                                + (constant > 0 ? " above" : " below") + " the right value",
                        part.plus(constant),
                        Wording.capitalised(answer) + " is out by a constant amount",
                        "Your answer is too " + (constant > 0 ? "high" : "low")
                                + " by a fixed amount. Look for something that was added or subtracted by mistake, or not at all.");
            case SAME_VALUE ->
                new Reading(
                        Kind.SAME_VALUE,
                        (Figures.grouped(constant, 5) + " " + part.unit().symbol()).strip()
                                + ", whatever their own numbers",
                        part.constant(constant),
                        Wording.capitalised(answer) + " is not from your numbers",
                        "This value does not follow from the numbers on your page. Work it out from your own.");
        };
    }

    private static Reading read(Relation relation, String answer) {
        String name = Words.title(Words.cut(relation.subject(), LONGEST_SUBJECT));
        String subject = words(relation.subject());
        String formula = relation.formula();
        String asked = "This is the value of " + Words.title(subject) + ", which is not what this part asks for.";
        String copied = Words.title(Wording.capitalised(subject)) + " entered as the answer";
        return switch (relation.form()) {
            case GIVEN ->
                new Reading(Kind.GIVEN, "The given " + name + " in place of the answer", formula, copied, asked);
            case INTERMEDIATE ->
                new Reading(
                        Kind.INTERMEDIATE,
                        "The intermediate value " + name + " in place of the answer",
                        formula,
                        copied,
                        asked);
            case REWORKED -> leftOut("The working with " + name + " left out", relation, answer);
            case LESS -> leftOut("The right value less " + name, relation, answer);
            case DIVIDED -> leftOut("The right value divided by " + name, relation, answer);
            case MORE -> extra("The right value plus " + name, relation, answer);
            case MULTIPLIED -> extra("The right value times " + name, relation, answer);
        };
    }

    private static Reading leftOut(String words, Relation relation, String answer) {
        String subject = words(relation.subject());
        return new Reading(
                Kind.TERM_LEFT_OUT,
                words,
                relation.formula(),
                Wording.capitalised(subject) + " is left out of " + answer,
                "This is what you get if " + subject
                        + " is left out. Write the whole formula down before you put numbers in.");
    }

    private static Reading extra(String words, Relation relation, String answer) {
        String subject = words(relation.subject());
        return new Reading(
                Kind.EXTRA_TERM,
                words,
                relation.formula(),
                Wording.capitalised(subject) + " is misplaced in " + answer,
                "Your answer is out by " + subject
                        + ". See whether it enters your formula, how often and on which side.");
    }

    /** A formula would give students the working, and mean little to them. */
    private static String words(String subject) {
        return UnitReader.NAME.matcher(subject).matches() ? Words.cut(Wording.of(subject), LONGEST_NAME) : "a term";
    }
}
