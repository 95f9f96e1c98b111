package org.pinchlab.internal.exercise.view;

import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.LmtdMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Terminals;

/** Writes out mean differences, ratings and sizings. */
final class ExchangerWorking {
    private ExchangerWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        Object input = step.input(page.key());
        if (input instanceof LmtdMethod.Ends ends) {
            return Optional.of(Section.of(
                    step.explanation(),
                    step.method() instanceof LmtdMethod
                            ? lmtd(page, ends)
                            : page.result(
                                    Output.APPROACH,
                                    "\\min(\\Delta T_1,\\ \\Delta T_2)",
                                    "\\min(%s,\\ %s)\\,\\mathrm{K}"
                                            .formatted(
                                                    Page.number(ends.atHotInlet()), Page.number(ends.atHotOutlet())))));
        }
        if (input instanceof Exchanger exchanger) {
            return Optional.of(rating(page, exchanger));
        }
        return input instanceof Service service ? Optional.of(sizing(page, service)) : Optional.empty();
    }

    private static Section rating(Page page, Exchanger exchanger) {
        Rating rating = page.engines().rate(exchanger);
        Terminals terminals = new Terminals(
                exchanger.hot().inlet(), rating.hotOutlet(), exchanger.cold().inlet(), rating.coldOutlet());
        String method = """
                The heat that each stream gives up or takes in must equal the heat that crosses the wall:
                $$CP_\\mathrm{h}\\,(T_\\mathrm{h,in} - T_\\mathrm{h,out}) = UA\\,F\\,\\Delta T_\\mathrm{lm}$$
                $$CP_\\mathrm{c}\\,(T_\\mathrm{c,out} - T_\\mathrm{c,in}) = UA\\,F\\,\\Delta T_\\mathrm{lm}$$
                The outlets also stand inside $\\Delta T_\\mathrm{lm}$, so Newton's method corrects a guess until both
                imbalances, left side less right, vanish.
                """;
        return new Section(
                page.explained(method),
                null,
                new Solution.Newton(rating.start(), rating.iterations()),
                null,
                List.of(),
                List.of(
                        page.result(Output.HOT_OUTLET),
                        page.result(Output.COLD_OUTLET),
                        lmtd(page, new LmtdMethod.Ends(exchanger.arrangement(), terminals)),
                        page.result(Output.F_FACTOR),
                        page.result(
                                Output.DUTY,
                                "UA\\,F\\,\\Delta T_\\mathrm{lm}",
                                Page.quantity(exchanger.ua(), Dimension.CAPACITY_RATE) + " \\cdot "
                                        + drivingForce(page))));
    }

    private static Section sizing(Page page, Service service) {
        return Section.of(
                page.explained(
                        "The area follows from $Q = UA\\,F\\,\\Delta T_\\mathrm{lm}$, where $F$ corrects the logarithmic mean for the flow arrangement."),
                lmtd(page, new LmtdMethod.Ends(service.arrangement(), service.terminals())),
                page.result(Output.F_FACTOR),
                page.result(
                        Output.UA,
                        "\\frac{Q}{F\\,\\Delta T_\\mathrm{lm}}",
                        "\\frac{%s}{%s}".formatted(Page.quantity(service.duty(), Dimension.POWER), drivingForce(page))),
                page.result(
                        Output.AREA,
                        "\\frac{UA}{U}",
                        "\\frac{%s}{%s}"
                                .formatted(
                                        page.value(Output.UA),
                                        Page.quantity(service.u(), Dimension.TRANSFER_COEFFICIENT))));
    }

    private static String drivingForce(Page page) {
        return page.value(Output.F_FACTOR) + " \\cdot " + page.value(Output.LMTD);
    }

    static Solution.Equation lmtd(Page page, LmtdMethod.Ends ends) {
        String one = Page.number(ends.atHotInlet());
        String other = Page.number(ends.atHotOutlet());
        if (one.equals(other)) {
            return page.result(Output.LMTD, "\\Delta T_1", "\\Delta T_2");
        }
        return page.result(
                Output.LMTD,
                "\\frac{\\Delta T_1 - \\Delta T_2}{\\ln(\\Delta T_1/\\Delta T_2)}",
                "\\frac{%1$s - %2$s}{\\ln(%1$s/%2$s)}\\,\\mathrm{K}".formatted(one, other));
    }
}
