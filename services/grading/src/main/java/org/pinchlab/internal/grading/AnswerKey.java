package org.pinchlab.internal.grading;

import java.util.List;
import java.util.function.Function;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.mistake.Fault;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;

/** A variant's right values, and the values that each fault gives instead. Never changed once made, so it can be shared. */
public final class AnswerKey {
    /** Keeps an answer exactly on the edge of its tolerance inside, whatever binary rounding does. */
    private static final double EDGE = 1e-11;
    /** What rounding the intermediate values of a calculation typically adds. */
    private static final double CARRIED_SHARE = 0.002;

    private static final double CARRIED_KELVIN = 0.05;

    /** The most that rounding to three figures changes a value, which for a large one is more than a kelvin's tolerance. */
    private static final double THREE_FIGURES = 0.005;

    /** The share of that which is allowed where nothing but the one value speaks for an uncommon mistake. */
    private static final double UNLIKELY = 0.1;

    /** The variant as worked by a student with this fault. */
    public record Faulty(Fault fault, Values values) {}

    private final MarkScheme scheme;
    private final Values values;
    private final List<Faulty> faulty;
    private final Values scales;

    private AnswerKey(MarkScheme scheme, Values values, List<Faulty> faulty) {
        this.scheme = scheme;
        this.values = values;
        this.faulty = faulty;
        this.scales = blank();
        scheme.exercise().numbers().forEach(part -> scales.set(part.answer(), scale(part, scheme.exercise(), values)));
    }

    public static AnswerKey of(MarkScheme scheme, long variant, Engines engines) {
        Values values = Variants.key(
                scheme.exercise(), variant, engines, variant == 0 ? draw -> {} : PoorVariants.vet(scheme, engines));
        return with(scheme, values, scheme.faults(), engines);
    }

    /** With the numbers that a student saw, in place of those that this version would draw. */
    public static AnswerKey of(MarkScheme scheme, long variant, SeenNumbers seen, Engines engines) {
        return with(scheme, Variants.key(scheme.exercise(), variant, seen, engines), scheme.faults(), engines);
    }

    public static AnswerKey with(MarkScheme scheme, Values values, List<Fault> faults, Engines engines) {
        engines.spend(
                0.02 * scheme.items().size() * scheme.exercise().variables().size());
        Rework rework = new Rework(values, engines);
        Values none = new Values(scheme.exercise().variables().size());
        return new AnswerKey(
                scheme,
                values,
                engines.each(
                        faults, fault -> new Faulty(fault, rework.run(scheme.steps(), fault.altered(), none, null))));
    }

    /** The same values, where each number and cell has another tolerance. */
    AnswerKey tolerating(Function<NumberPart, Tolerance> tolerance) {
        List<MarkScheme.Item> items = scheme.items().stream()
                .map(item -> new MarkScheme.Item(item.part().withTolerance(tolerance.apply(item.part())), item.steps()))
                .toList();
        return new AnswerKey(new MarkScheme(scheme.exercise(), scheme.steps(), scheme.faults(), items), values, faulty);
    }

    static double carried(Measure measure, double value) {
        return measure.absolute() ? CARRIED_KELVIN : CARRIED_SHARE * Math.abs(value);
    }

    static String carriedInWords(Measure measure) {
        return measure.absolute() ? Figures.of(CARRIED_KELVIN) + " K" : Figures.of(100 * CARRIED_SHARE) + "%";
    }

    /** The problem's largest value of the part's dimension. */
    private static double scale(NumberPart part, Exercise exercise, Values values) {
        return exercise.variables().stream()
                .filter(variable -> values.has(variable)
                        && variable.type().dimension().equals(part.measure().dimension()))
                .mapToDouble(variable -> Math.abs(values.get(variable)))
                .filter(size -> size > 1e-12 * part.unit().factor())
                .max()
                .orElse(part.unit().factor());
    }

    public Exercise exercise() {
        return scheme.exercise();
    }

    /** A copy of the givens and right results. */
    public Values values() {
        return values.copy();
    }

    public MarkScheme scheme() {
        return scheme;
    }

    public List<Faulty> faulty() {
        return faulty;
    }

    public Values blank() {
        return new Values(scheme.exercise().variables().size());
    }

    public double right(NumberPart part) {
        return values.get(part.answer());
    }

    public boolean isRight(NumberPart part, double answer) {
        return accepts(part, answer, right(part));
    }

    /** Whether the answer is within the part's tolerance of {@code expected}. */
    boolean accepts(NumberPart part, double answer, double expected) {
        return within(answer, expected, part.tolerance().around(expected, scales.get(part.answer())));
    }

    /**
     * Whether the answer is this wrong value, to the figures typed. It is stricter than marking, because among many
     * wrong values a loose match would often be chance.
     */
    boolean shows(NumberPart part, Reading.Value answer, double wrong, boolean likely) {
        return within(answer.si(), wrong, window(part, answer, wrong, likely)) && !isRight(part, wrong);
    }

    /** How far the answer may lie from a wrong value and still show it. */
    double window(NumberPart part, Reading.Value answer, double wrong, boolean likely) {
        double carried = (likely ? 1 : UNLIKELY) * carried(part.measure(), wrong);
        double widest = Math.max(
                Tolerance.defaultFor(part.measure()).around(wrong, scales.get(part.answer())),
                THREE_FIGURES
                        * Math.abs(
                                wrong - (part.measure().absolute() ? part.unit().offset() : 0)));
        return Math.min(widest, answer.rounding() + carried);
    }

    boolean isZero(NumberPart part, double value) {
        return Tolerance.isZero(value, scales.get(part.answer()));
    }

    private static boolean within(double answer, double expected, double tolerance) {
        return Double.isFinite(expected) && Math.abs(answer - expected) <= tolerance + EDGE * Math.abs(expected);
    }
}
