package org.pinchlab.internal.grading.author;

import java.util.Map;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Wording;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.Parameter;

/** The words in which a result is offered and asked for, with the id that it would like. */
record Question(String id, String title, String ask) {
    static final Question SHIFTED =
            new Question("shifted", "Shifted temperatures", "Shift each stream's supply and target temperatures.");
    static final Question CASCADE =
            new Question("cascade", "Problem table", "Fill in the problem table, from the hottest boundary down.");
    static final Question NETWORK =
            new Question("network", "Network", "Design a heat exchanger network that meets both utility targets.");

    static Question about(CurvePart.Kind kind) {
        return switch (kind) {
            case COMPOSITE ->
                new Question("composites", "Composite curves", "Draw the two composite curves, placed at the targets.");
            case SHIFTED_COMPOSITE ->
                new Question(
                        "shiftedComposites",
                        "Shifted composite curves",
                        "Draw the two shifted composite curves, placed at the targets.");
            case HOT_COMPOSITE -> new Question("hotComposite", "Hot composite curve", "Draw the hot composite curve.");
            case COLD_COMPOSITE ->
                new Question("coldComposite", "Cold composite curve", "Draw the cold composite curve.");
            case GRAND_COMPOSITE ->
                new Question("grandComposite", "Grand composite curve", "Draw the grand composite curve.");
        };
    }

    static Question about(Step step, Variable result) {
        if (step instanceof MethodStep<?> call) {
            Output output = call.outputOf(result);
            String words = words(call, output);
            return new Question(
                    call.outputs().size() > 1 ? output.key() : step.name(),
                    Wording.capitalised(words),
                    "What is the " + words + "?");
        }
        if (((FormulaStep) step).tabulated()) {
            String stream = result.name().substring(0, result.name().indexOf('.'));
            return result.name().endsWith(".cp")
                    ? new Question(
                            "cp" + Wording.capitalised(stream),
                            "CP of " + stream,
                            "What is the heat capacity flow rate of " + stream + "?")
                    : new Question(
                            "duty" + Wording.capitalised(stream),
                            "Duty of " + stream,
                            "What is the duty of " + stream + "?");
        }
        String symbol = result.symbol().startsWith("\\mathit{") ? "" : ", $" + result.symbol() + "$";
        return new Question(
                step.name(), Wording.heading(step.name()), "What is the " + Wording.of(step.name()) + symbol + "?");
    }

    /** Told apart from the same question about another step. */
    Question of(Step step) {
        String which = " (" + Wording.of(step.name()) + ")";
        int end = ask.length() - 1;
        String own = step.outputs().size() > 1 ? step.name() + Wording.capitalised(id) : id;
        return title.equalsIgnoreCase(Wording.of(step.name()))
                ? this
                : new Question(own, title + which, ask.substring(0, end) + which + ask.substring(end));
    }

    private static String words(MethodStep<?> call, Output output) {
        String method = call.method().name();
        Map<Parameter, String> names = call.arguments().words();
        return switch (output) {
            case HOT_UTILITY -> "minimum hot utility";
            case COLD_UTILITY -> "minimum cold utility";
            case HEAT_RECOVERY -> "maximum heat recovery";
            case HOT_DUTY -> "total duty of the hot streams";
            case COLD_DUTY -> "total duty of the cold streams";
            case PINCH_COUNT -> "number of pinches";
            case PINCH_SHIFTED -> "shifted temperature of the pinch";
            case PINCH_HOT -> "temperature of the hot streams at the pinch";
            case PINCH_COLD -> "temperature of the cold streams at the pinch";
            case HOT_OUTLET -> "outlet temperature of the hot stream";
            case COLD_OUTLET -> "outlet temperature of the cold stream";
            case DUTY -> method.equals("utilityLoad") ? "load of the utility " + names.get(Parameter.UTILITY) : "duty";
            case LMTD -> "logarithmic mean temperature difference";
            case F_FACTOR -> "correction factor F";
            case UA -> "product UA that the duty needs";
            case AREA -> call.arguments().streams().isEmpty() ? "heat transfer area" : "area target";
            case APPROACH ->
                call.arguments().streams().isEmpty() ? "closest approach" : "closest approach of the composite curves";
            case DT_MIN -> method.equals("bestDtMin") ? "ΔTmin with the lowest total cost" : "threshold ΔTmin";
            case TEMPERATURE ->
                switch (method) {
                    case "mixing" -> "temperature after mixing";
                    case "throttle" -> "temperature after the valve";
                    default ->
                        String.valueOf(names.get(Parameter.CELL)).replaceFirst("(.*)\\.(.*)", "$2 temperature of $1")
                                + " that meets the utility target";
                };
            case OVERALL -> "least number of units";
            case AT_MAXIMUM_RECOVERY -> "least number of units at maximum energy recovery";
            case UNITS -> "target number of units";
            case ENERGY_COST -> "yearly cost of the utilities";
            case CAPITAL_COST -> "yearly cost of the capital";
            case TOTAL_COST -> method.equals("bestDtMin") ? "lowest total yearly cost" : "total yearly cost";
            case FLOW -> "flow after mixing";
            case LIQUID_FRACTION -> "liquid fraction after mixing";
            case ENTROPY_GENERATED -> "entropy generated in the valve, per kilogram";
            case VALUE ->
                switch (method) {
                    case "hf" -> "enthalpy of the saturated water";
                    case "hfg" -> "heat of vaporisation";
                    case "sf" -> "entropy of the saturated water";
                    case "sfg" -> "entropy of vaporisation";
                    case "waterCp" -> "heat capacity of the water";
                    case "saturationPressure" -> "saturation pressure";
                    default -> "value that the polynomial gives";
                };
            case EXERGY -> "exergy that the stream gains";
            case LOSS -> "exergy loss";
            case EXCHANGER_LOSS -> "exergy loss in the exchanger";
            case COOLER_LOSS -> "exergy loss in the cooler";
            case HEATER_LOSS -> "exergy loss in the heater";
            case TOTAL_LOSS -> method.equals("leastLoss") ? "least total exergy loss" : "total exergy loss";
            case R_SQUARED -> "R² of the fit";
            case WORST_ERROR -> "largest relative error of the fit";
            case LOWEST_DEGREE -> "lowest degree that fits within the limit";
            case VALID_FROM -> "lowest temperature at which the fit holds";
            case VALID_TO -> "highest temperature at which the fit holds";
            case C0 -> "constant term of the polynomial";
            case C1, C2, C3, C4, C5 ->
                "coefficient of the term of degree " + output.key().substring(1);
        };
    }
}
