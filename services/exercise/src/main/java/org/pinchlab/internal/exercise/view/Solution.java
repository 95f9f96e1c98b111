package org.pinchlab.internal.exercise.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.rating.Rating;
import org.pinchlab.targeting.Targets;

/** The worked solution of a variant, and its key. */
public record Solution(
        List<Section> sections, List<Exhibit> exhibits, List<WorkedNetwork> networks, List<Key> answers) {
    /** A part's answer as it could be sent: that of a table, a curve or a network is its JSON. */
    public record Key(String part, String label, String value) {}

    /**
     * One step. The equations follow the table or iteration that they are read from.
     *
     * @param explanation Markdown; may be empty
     */
    public record Section(
            String explanation,
            @Nullable Cascade cascade,
            @Nullable Newton newton,
            @Nullable TextTable table,
            List<Plot> plots,
            List<Equation> equations) {
        static Section of(String explanation, Equation... equations) {
            return new Section(explanation, null, null, null, List.of(), List.of(equations));
        }

        Section with(TextTable shown) {
            return new Section(explanation, cascade, newton, shown, plots, equations);
        }

        Section with(Plot... shown) {
            return new Section(explanation, cascade, newton, table, List.of(shown), equations);
        }
    }

    /** The answer to a part that asks for a choice, a table or a curve. {@code text} is Markdown. */
    public record Exhibit(
            String part,
            String label,
            String text,
            @Nullable TextTable table,
            List<Plot> plots) {}

    /** LaTeX terms that are all equal, and the label of the part that they answer, if any. */
    public record Equation(List<String> terms, @Nullable String part) {}

    /** The problem table and curves, with the units of their heat and CP. */
    public record Cascade(Targets targets, String heatUnit, String cpUnit) {}

    /** The Newton steps of a rating, in °C and kW. */
    public record Newton(Rating.Iteration start, List<Rating.Iteration> iterations) {}
}
