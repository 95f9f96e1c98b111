package org.pinchlab.rating;

import static java.util.Objects.requireNonNull;

import org.pinchlab.internal.quantities.Checks;

/**
 * A job to size an exchanger for.
 *
 * @param duty in kW
 * @param u the overall heat transfer coefficient, in kW/(m² K)
 */
public record Service(Arrangement arrangement, int shells, Terminals terminals, double duty, double u) {
    public Service {
        arrangement.checkShells(shells);
        requireNonNull(terminals);
        Checks.positive("duty", duty);
        Checks.positive("u", u);
    }
}
