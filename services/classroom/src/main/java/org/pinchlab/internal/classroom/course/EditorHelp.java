package org.pinchlab.internal.classroom.course;

import org.pinchlab.internal.grading.service.GradingVerticle;

/** How much the network editor works out for a student. Each level adds to the one before. */
public enum EditorHelp {
    /** What is left of each stream's load. */
    LOADS,
    /** Temperatures too, and the pinch once the student has answered the parts that ask for it. */
    TEMPERATURES,
    /** Everything, with faults and their figures, as in practice. */
    FINDINGS;

    /** The marks, with no figures in them that this level keeps back. */
    public GradingVerticle.Marked told(GradingVerticle.Marked marked) {
        return this == FINDINGS
                ? marked
                : new GradingVerticle.Marked(marked.grade().discreet(), marked.numbers(), marked.shares());
    }
}
