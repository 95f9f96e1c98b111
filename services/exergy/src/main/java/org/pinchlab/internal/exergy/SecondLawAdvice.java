package org.pinchlab.internal.exergy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Finding.Code;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.quantities.Figures;

/** The second-law guidelines that a program can check. Each is a note: a network that ignores one still works. */
final class SecondLawAdvice {
    /** In K. How far beyond its minimum the closest approach may lie, and how far apart branches may mix. */
    private static final double SPARE_APPROACH = 30;

    private static final double MIXING_SPREAD = 10;

    /** In K above the ambient. Heat from the first is worth recovering, and a coolant below the second recovers none. */
    private static final double USEFUL_HEAT = 60;

    private static final double COOLING_WATER = 25;
    private static final double CP_RATIO = 2;

    private SecondLawAdvice() {}

    static Stream<Finding> onAnyUnit(ExergyUnit.Loss unit, double ambient) {
        List<Finding> notes = new ArrayList<>();
        if (approach(unit) < 0) {
            notes.add(Finding.of(
                    Code.TEMPERATURE_CROSS,
                    "In %s the cold side is %s K hotter than the hot side at one end, so the unit cannot exist."
                            .formatted(unit.name(), shown(-approach(unit)))));
        }
        acrossAmbient(unit, ambient).ifPresent(notes::add);
        return notes.stream().map(note -> note.atUnit(unit.name()));
    }

    static Stream<Finding> inNetwork(NetworkUnit kind, ExergyUnit.Loss unit, double ambient, NetworkProblem problem) {
        if (unit.duty() == 0) {
            return Stream.empty();
        }
        return Stream.of(
                        kind.cold() == null
                                ? thrownAway(unit, ambient, problem)
                                        .or(() -> drivingForce(unit, "A warmer coolant", problem))
                                : drivingForce(unit, "A cooler source of heat", problem),
                        acrossAmbient(unit, ambient),
                        kind.isExchanger() ? unlikeCps(unit) : Optional.<Finding>empty())
                .flatMap(Optional::stream)
                .map(note -> note.atUnit(unit.name()));
    }

    static Optional<Finding> onMixing(ExergyBalance.MixingLoss point, NetworkProblem problem) {
        DoubleSummaryStatistics range = point.branches().stream()
                .mapToDouble(ExergyBalance.Branch::temperature)
                .summaryStatistics();
        return noteIf(
                        range.getMax() - range.getMin() > MIXING_SPREAD,
                        Code.UNEQUAL_MIXING,
                        "Branches of %s mix at %s and %s °C, which loses %s of exergy. Choose the split so that they meet at one temperature.",
                        point.stream(),
                        shown(range.getMin()),
                        shown(range.getMax()),
                        problem.heat(point.loss()))
                .map(note -> note.onStream(point.stream()));
    }

    private static Optional<Finding> drivingForce(ExergyUnit.Loss unit, String remedy, NetworkProblem problem) {
        return noteIf(
                approach(unit) > problem.table().dtMin() + SPARE_APPROACH,
                Code.EXCESSIVE_DRIVING_FORCE,
                "The two sides of %s are never closer than %s K, and it loses %s of exergy. %s would do.",
                unit.name(),
                shown(approach(unit)),
                problem.heat(unit.loss()),
                remedy);
    }

    private static Optional<Finding> thrownAway(ExergyUnit.Loss unit, double ambient, NetworkProblem problem) {
        return noteIf(
                unit.hot().inlet() > ambient + USEFUL_HEAT && unit.cold().outlet() < ambient + COOLING_WATER,
                Code.HOT_HEAT_TO_COOLING,
                "%s throws heat from %s °C to the coolant, and loses %s of exergy. Heat that hot could warm a stream or raise steam.",
                unit.name(),
                shown(unit.hot().inlet()),
                problem.heat(unit.loss()));
    }

    private static Optional<Finding> acrossAmbient(ExergyUnit.Loss unit, double ambient) {
        return noteIf(
                unit.hot().inlet() > ambient
                        && unit.cold().inlet() < ambient
                        && unit.coldChange().exergy() < 0
                        && unit.hotChange().exergy() < 0,
                Code.ACROSS_AMBIENT,
                "%s passes heat from above the ambient %s °C to below it, so both sides lose exergy. The surroundings could do a part of its work.",
                unit.name(),
                shown(ambient));
    }

    private static Optional<Finding> unlikeCps(ExergyUnit.Loss unit) {
        Double hot = unit.hotChange().rate();
        Double cold = unit.coldChange().rate();
        if (hot == null || cold == null) {
            return Optional.empty();
        }
        return noteIf(
                Math.max(hot, cold) > CP_RATIO * (1 + 1e-9) * Math.min(hot, cold),
                Code.UNEQUAL_CP,
                "In %s the %s side has %s times the other's CP, so the temperatures move far apart. Match like CPs, or split the larger.",
                unit.name(),
                hot > cold ? "hot" : "cold",
                Figures.of(Math.max(hot, cold) / Math.min(hot, cold), 3));
    }

    private static double approach(ExergyUnit.Loss unit) {
        return Math.min(
                unit.hot().inlet() - unit.cold().outlet(),
                unit.hot().outlet() - unit.cold().inlet());
    }

    @SuppressWarnings("AnnotateFormatMethod") // Every argument is text.
    private static Optional<Finding> noteIf(boolean applies, Code code, String message, Object... texts) {
        return applies ? Optional.of(Finding.of(code, message.formatted(texts))) : Optional.empty();
    }

    private static String shown(double value) {
        return Figures.grouped(value, 4);
    }
}
