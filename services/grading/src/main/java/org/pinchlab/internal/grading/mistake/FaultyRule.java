package org.pinchlab.internal.grading.mistake;

import java.util.Optional;
import org.pinchlab.internal.exercise.Step;

/** A known wrong way to do a step. It belongs to a method or to a kind of formula, never to an exercise. */
public sealed interface FaultyRule permits FormulaRule, MethodRule {
    Mistake mistake();

    /** The step done this way, if the rule applies to it. */
    Optional<Step> alter(Step step);

    /**
     * Whether a matching pinch temperature alone points to this rule. Almost any slip moves the pinch to some other
     * interval boundary, and so does a guess.
     */
    default boolean showsInPinch() {
        return false;
    }
}
