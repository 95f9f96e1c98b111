package org.pinchlab.internal.exercise.method;

import static org.pinchlab.internal.exercise.method.Output.COLD_OUTLET;
import static org.pinchlab.internal.exercise.method.Output.DUTY;
import static org.pinchlab.internal.exercise.method.Output.F_FACTOR;
import static org.pinchlab.internal.exercise.method.Output.HOT_OUTLET;
import static org.pinchlab.internal.exercise.method.Output.LMTD;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Side;
import org.pinchlab.rating.Terminals;

/** The outlets of a given exchanger. */
public record RatingMethod() implements Method<Exchanger> {
    private static final Signature SIGNATURE = Signature.of(
                    "rating", Parameter.HOT_IN, Parameter.HOT_CP, Parameter.COLD_IN, Parameter.COLD_CP, Parameter.UA)
            .optional(Parameter.ARRANGEMENT, Parameter.SHELLS, Parameter.HOT_GUESS, Parameter.COLD_GUESS)
            .giving(HOT_OUTLET, COLD_OUTLET, DUTY, LMTD, F_FACTOR);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Exchanger input(Arguments arguments, Values values) {
        return new Exchanger(
                arguments.arrangement(),
                arguments.whole(Parameter.SHELLS, values),
                new Side(arguments.get(Parameter.HOT_IN, values), arguments.get(Parameter.HOT_CP, values)),
                new Side(arguments.get(Parameter.COLD_IN, values), arguments.get(Parameter.COLD_CP, values)),
                arguments.get(Parameter.UA, values),
                arguments.has(Parameter.HOT_GUESS)
                        ? new Exchanger.Guess(
                                arguments.get(Parameter.HOT_GUESS, values), arguments.get(Parameter.COLD_GUESS, values))
                        : null);
    }

    @Override
    public Outcome solve(Exchanger exchanger, Engines engines) {
        Rating rating = engines.rate(exchanger);
        return Outcome.EMPTY
                .with(HOT_OUTLET, rating.hotOutlet())
                .with(COLD_OUTLET, rating.coldOutlet())
                .with(DUTY, rating.duty())
                .with(LMTD, rating.lmtd())
                .with(F_FACTOR, rating.fFactor());
    }

    @Override
    public Outcome follow(Exchanger x, Outcome solved, Outcome own, Output from) {
        double conductance = x.ua() * own.getOr(F_FACTOR, solved.get(F_FACTOR));
        double duty = switch (from) {
            case HOT_OUTLET -> x.hot().cp() * (x.hot().inlet() - own.get(from));
            case COLD_OUTLET -> x.cold().cp() * (own.get(from) - x.cold().inlet());
            case DUTY -> own.get(from);
            default -> conductance * own.getOr(LMTD, solved.get(LMTD));
        };
        if (!(duty > 0)) {
            return Outcome.EMPTY;
        }
        Outcome balanced = transferring(x, solved, duty);
        if (from != HOT_OUTLET && from != COLD_OUTLET) {
            return balanced.with(LMTD, duty / conductance);
        }
        return balanced.with(
                LMTD,
                lmtdOf(
                        x,
                        own.getOr(HOT_OUTLET, balanced.get(HOT_OUTLET)),
                        own.getOr(COLD_OUTLET, balanced.get(COLD_OUTLET))));
    }

    /** The outlets that the two energy balances give for this duty. */
    public static Outcome transferring(Exchanger x, Outcome outcome, double duty) {
        return outcome.with(DUTY, duty)
                .with(HOT_OUTLET, x.hot().inlet() - duty / x.hot().cp())
                .with(COLD_OUTLET, x.cold().inlet() + duty / x.cold().cp());
    }

    /** Not a number where these outlets cross. */
    private static double lmtdOf(Exchanger x, double hotOutlet, double coldOutlet) {
        try {
            return Lmtd.of(
                    x.arrangement(),
                    new Terminals(x.hot().inlet(), hotOutlet, x.cold().inlet(), coldOutlet));
        } catch (InvalidInputException crossed) {
            return Double.NaN;
        }
    }
}
