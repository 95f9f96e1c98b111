package org.pinchlab.internal.exercise.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Illustration;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.targeting.ProcessStream;

/**
 * What a student is shown of a variant. It rests on givens alone, but for the rough size of a curve's axes. Texts are Markdown
 * with LaTeX between dollar signs.
 *
 * @param data the givens that the steps need and that neither the text nor the table states
 */
public record Problem(
        String title,
        String text,
        String credit,
        List<Datum> data,
        List<StreamView> streams,
        @Nullable SketchView exchanger,
        @Nullable PlantView plant,
        @Nullable FlowsheetView flowsheet,
        List<TextTable> tables,
        List<PartView> parts) {
    public record Datum(String label, String symbol, String value) {}

    /** A number with its unit. */
    public record Cell(String number, String unit) {}

    /** The two temperatures are also given as plain °C, to draw the stream to scale. */
    public record StreamView(
            String name,
            ProcessStream.Kind kind,
            double from,
            double to,
            Cell supply,
            Cell target,
            @Nullable Cell cp,
            @Nullable Cell duty,
            @Nullable Cell dtContribution,
            @Nullable Cell h) {}

    /** An end that is null is unknown. */
    public record SketchView(
            Arrangement arrangement,
            @Nullable String hotIn,
            @Nullable String hotOut,
            @Nullable String coldIn,
            @Nullable String coldOut) {}

    /** A network with no numbers on it but givens. */
    public record PlantView(List<PlantUnit> units, Map<String, List<PathElement>> paths) {}

    public record PlantUnit(
            String name,
            @Nullable String hot,
            @Nullable String cold,
            @Nullable String duty,
            @Nullable String hotOut,
            @Nullable String coldOut) {}

    public record FlowsheetView(List<Illustration.Item> units, List<PipeView> lines) {}

    /** {@code label} is plain text, and may have several lines. */
    public record PipeView(List<Illustration.Place> through, ProcessStream.@Nullable Kind kind, String label) {}

    public record ChoiceView(String id, String text) {}

    /** An empty table. One with no {@code corner} and no {@code labels} is a cascade, of which not all rows need be used. */
    public record TableView(
            TextTable.@Nullable Heading corner, List<String> labels, List<ColumnView> columns, int rows) {}

    /** A column that is {@code ofInterval} has no cell in the first row. */
    public record ColumnView(String id, String heading, String unit, boolean ofInterval) {}

    /** Squared paper: the ends of its axes, and the steps to which a drawn point snaps. Heat starts at zero. */
    public record CurveView(
            List<CurvePart.Line> lines,
            boolean shifted,
            String heatUnit,
            double mostHeat,
            double heatStep,
            double coldest,
            double hottest,
            double temperatureStep) {}

    /** A part that asks for anything but a number has one of the last four fields, and no unit. */
    public record PartView(
            String id,
            String label,
            String ask,
            String unit,
            double points,
            int hintCount,
            @Nullable DesignView design,
            @Nullable List<ChoiceView> choices,
            @Nullable TableView table,
            @Nullable CurveView curve) {}
}
