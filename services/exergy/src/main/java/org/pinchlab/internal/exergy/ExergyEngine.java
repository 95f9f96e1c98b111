package org.pinchlab.internal.exergy;

import java.util.List;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.exergy.fit.PolynomialFit;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.quantities.Calculation;

/** What the exergy engine works out. */
public final class ExergyEngine {
    public static final String NAME = "exergy";

    public static final Calculation<Saturation.At, Saturation> SATURATION =
            new Calculation<>(NAME, "saturation", Saturation.At.class, Saturation.class, Saturation::of);
    public static final Calculation<ExergyStream.In, ExergyStream.Change> STREAM = new Calculation<>(
            NAME,
            "stream",
            ExergyStream.In.class,
            ExergyStream.Change.class,
            in -> in.stream().change(in.ambient()));
    public static final Calculation<ExergyBalance.Of, ExergyBalance> BALANCE =
            new Calculation<>(NAME, "balance", ExergyBalance.Of.class, ExergyBalance.class, ExergyBalance::of);
    public static final Calculation<NetworkExergy, ExergyBalance> NETWORK =
            new Calculation<>(NAME, "network", NetworkExergy.class, ExergyBalance.class, NetworkExergy::balance);
    public static final Calculation<RecoveryStudy.At, RecoveryStudy.Point> RECOVERY = new Calculation<>(
            NAME, "recovery", RecoveryStudy.At.class, RecoveryStudy.Point.class, RecoveryStudy::point);
    public static final Calculation<RecoveryStudy, RecoveryStudy.Sweep> STUDY =
            new Calculation<>(NAME, "study", RecoveryStudy.class, RecoveryStudy.Sweep.class, RecoveryStudy::sweep);
    public static final Calculation<RecoveryStudy.Least, RecoveryStudy.Point> LEAST = new Calculation<>(
            NAME, "least", RecoveryStudy.Least.class, RecoveryStudy.Point.class, RecoveryStudy::least);
    public static final Calculation<FitProblem, PolynomialFit> FIT =
            new Calculation<>(NAME, "fit", FitProblem.class, PolynomialFit.class, PolynomialFit::of);

    static final List<Calculation<?, ?>> ALL =
            List.of(SATURATION, STREAM, BALANCE, NETWORK, RECOVERY, STUDY, LEAST, FIT);

    private ExergyEngine() {}
}
