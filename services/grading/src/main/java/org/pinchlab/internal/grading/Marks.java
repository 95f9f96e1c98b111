package org.pinchlab.internal.grading;

import java.util.List;

/** How an answer that can earn part of its points was marked. */
sealed interface Marks permits DesignMarks, TableMarks, CurveMarks {

    double credit();

    List<Grade.NamedMistake> mistakes();
}
