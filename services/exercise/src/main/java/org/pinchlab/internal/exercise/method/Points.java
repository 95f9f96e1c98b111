package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.quantities.Unit;

/** A property, in {@code unit}, against temperature in °C. {@code heading} is Markdown. */
public record Points(String heading, Unit unit, List<FitProblem.Sample> samples) {}
