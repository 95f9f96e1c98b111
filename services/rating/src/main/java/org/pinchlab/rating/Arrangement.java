package org.pinchlab.rating;

import org.pinchlab.InvalidInputException;

/** How the two streams of an exchanger pass each other. */
public enum Arrangement {
    COUNTERFLOW,
    PARALLEL,
    /** One shell pass and an even number of tube passes, in each of one or more shells in series. */
    SHELL_AND_TUBE,
    /** Neither stream is mixed across its flow. The exact solution, not the usual approximation. */
    CROSSFLOW_UNMIXED,
    CROSSFLOW_HOT_MIXED,
    CROSSFLOW_COLD_MIXED;

    private static final int MAX_SHELLS = 100;

    void checkShells(int shells) {
        if (shells < 1 || shells > MAX_SHELLS) {
            throw new InvalidInputException("shells", "must be from 1 to " + MAX_SHELLS + ", but is " + shells);
        }
        if (shells > 1 && this != SHELL_AND_TUBE) {
            throw new InvalidInputException("shells", "applies only to shell-and-tube");
        }
    }
}
