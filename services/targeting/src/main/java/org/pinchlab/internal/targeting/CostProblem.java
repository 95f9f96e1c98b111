package org.pinchlab.internal.targeting;

import org.pinchlab.InvalidInputException;

/** What a cost target needs: an area target, a price for every utility, and what a unit costs. */
public record CostProblem(AreaProblem surface, CostLaw cost) {
    public CostProblem {
        for (int i = 0; i < surface.utilities().size(); i++) {
            if (surface.utilities().get(i).pricePerKwYear() == null) {
                throw new InvalidInputException("utilities[" + i + "].pricePerKwYear", "is needed for a cost target");
            }
        }
    }
}
