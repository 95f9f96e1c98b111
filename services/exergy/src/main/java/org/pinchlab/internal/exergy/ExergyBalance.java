package org.pinchlab.internal.exergy;

import java.util.List;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.quantities.Unit;

/** The exergy that is lost in some units and mixing points, in kW, with what the second law advises. */
public record ExergyBalance(
        double ambient,
        List<ExergyUnit.Loss> units,
        List<MixingLoss> mixing,
        double totalLoss,
        List<Finding> findings) {
    /** Units whose temperatures are known. */
    public record Of(double ambient, List<ExergyUnit> units) {
        public Of {
            ExergyStream.checkAbsolute("ambient", ambient);
            units = List.copyOf(units);
        }
    }

    /** Where the branches of a stream meet again, at {@code outlet}. */
    public record MixingLoss(String stream, List<Branch> branches, double outlet, double loss) {}

    public record Branch(double cp, double temperature) {
        /** In kW/K, as it comes to the temperature of the mixture. */
        public double entropyChangeTo(double outlet) {
            return cp * StrictMath.log((outlet + Unit.ZERO_CELSIUS) / (temperature + Unit.ZERO_CELSIUS));
        }
    }

    static ExergyBalance of(Of of) {
        List<ExergyUnit.Loss> losses =
                of.units.stream().map(unit -> unit.loss(of.ambient)).toList();
        return of(
                of.ambient,
                losses,
                List.of(),
                losses.stream()
                        .flatMap(unit -> SecondLawAdvice.onAnyUnit(unit, of.ambient))
                        .toList());
    }

    static ExergyBalance of(
            double ambient, List<ExergyUnit.Loss> units, List<MixingLoss> mixing, List<Finding> findings) {
        return new ExergyBalance(
                ambient,
                units,
                mixing,
                units.stream().mapToDouble(ExergyUnit.Loss::loss).sum()
                        + mixing.stream().mapToDouble(MixingLoss::loss).sum(),
                findings);
    }
}
