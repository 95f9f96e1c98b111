package org.pinchlab.internal.files;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;

/** Units as headings and other programs write them: {@code [kW/°C]}, {@code / MW}, {@code _kW_per_K}, {@code 10⁶ Btu/h}. */
public final class UnitText {
    private static final Pattern LEAD = Pattern.compile("(?i)^[ ,/:_-]*(?:in )?");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{](?:in )?(.*)[)\\]}]");
    private static final Pattern SCALE = Pattern.compile("[x×*]? ?(?:10\\^([369])|10([³⁶⁹])|1000) ?(.+)");
    /** What becomes of a degree sign in the wrong code page. */
    private static final Pattern LOST_DEGREE = Pattern.compile("(?:Â°|[¡ø?\\ufffd])(?=[CF]\\b)");

    private static final Pattern DECORATION = Pattern.compile("(?i)delta_|Δ(?=°|K)|(?<=W)_?th\\b");
    private static final Pattern MEGAWATT = Pattern.compile("\\b[mM]w\\b");

    private static final Pattern OLD_NAME = Pattern.compile("(?i)centigrade");

    private UnitText() {}

    /** The unit that the text spells, if it spells one that {@code fits}. */
    public static Optional<Unit> find(String text, Predicate<Dimension> fits) {
        if (text.length() > 60) {
            return Optional.empty();
        }
        String bare = LEAD.matcher(Spelling.plain(text)).replaceFirst("");
        Matcher brackets = BRACKETED.matcher(bare);
        String inner = brackets.matches() ? brackets.group(1) : bare;
        inner = LOST_DEGREE.matcher(DECORATION.matcher(inner).replaceAll("")).replaceAll("°");
        inner = MEGAWATT.matcher(inner.replace('_', ' ').strip()).replaceAll("MW");
        inner = OLD_NAME.matcher(inner.endsWith(".") ? inner.substring(0, inner.length() - 1) : inner)
                .replaceAll("celsius");
        // A program that cannot put a slash in a name writes kW_K.
        return Stream.of(inner, bare, inner.replace(" ", ""), inner.replaceFirst(" ", "/"))
                .distinct()
                .flatMap(spelling -> parse(spelling).stream())
                .filter(unit -> !unit.dimension().equals(Dimension.NONE) && fits.test(unit.dimension()))
                .findFirst();
    }

    public static Optional<Unit> find(String text) {
        return find(text, any -> true);
    }

    /** The number in the measure's usual unit, with its digits untouched if it is in that unit already. */
    public static double convert(double number, Unit unit, Measure measure, Unit usual) {
        double si = new TypedQuantity(number, unit, 0).toSi(measure, usual);
        return same(unit, usual, measure) ? number : measure.fromSi(si, usual);
    }

    public static boolean same(Unit one, Unit other, Measure measure) {
        return one.dimension().equals(other.dimension())
                && one.factor() == other.factor()
                && (!measure.absolute() || one.offset() == other.offset());
    }

    private static Optional<Unit> parse(String text) {
        Matcher scale = SCALE.matcher(text);
        try {
            if (!scale.matches()) {
                return Optional.of(Unit.of(text));
            }
            String exponent = requireNonNullElse(scale.group(1), requireNonNullElse(scale.group(2), "3"));
            Unit unit = Unit.of(scale.group(3));
            double times = Math.pow(10, Integer.parseInt(Spelling.key(exponent)));
            return Optional.of(new Unit(text, unit.dimension(), unit.factor() * times, unit.offset()));
        } catch (InvalidInputException notAUnit) {
            return Optional.empty();
        }
    }
}
