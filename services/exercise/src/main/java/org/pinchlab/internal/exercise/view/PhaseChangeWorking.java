package org.pinchlab.internal.exercise.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.LmtdMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.ThrottleMethod;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.rating.Mixer;
import org.pinchlab.internal.rating.PhaseChanger;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.rating.Arrangement;

/** Writes out mixers, evaporators, condensers and valves. */
final class PhaseChangeWorking {
    private PhaseChangeWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        Object input = step.input(page.key());
        if (input instanceof Mixer mixer) {
            return Optional.of(mixing(page, mixer));
        }
        if (input instanceof PhaseChanger unit) {
            return Optional.of(zones(page, unit));
        }
        if (input instanceof ThrottleMethod.Valve) {
            String method =
                    "A valve does no work and passes no heat, so the enthalpy stays as it was. That of an ideal gas depends on its temperature alone.";
            Solution.Equation temperature = page.result(Output.TEMPERATURE, "T_\\mathrm{in}");
            return Optional.of(
                    page.isAsked(Output.ENTROPY_GENERATED)
                            ? Section.of(
                                    page.explained(method),
                                    temperature,
                                    page.result(Output.ENTROPY_GENERATED, "R\\ln(p_1/p_2)"))
                            : Section.of(page.explained(method), temperature));
        }
        return Optional.empty();
    }

    private static Section mixing(Page page, Mixer mixer) {
        Mixer.Mixed mixed = page.engines().solve(RatingEngine.MIXING, mixer);
        PureFluid fluid = mixer.fluid();
        boolean wet = mixed.liquidFraction() > 0 && mixed.liquidFraction() < 1;
        String sum = mixer.feeds().stream()
                .map(feed -> Page.number(feed.flow()) + " \\cdot " + Page.number(fluid.enthalpy(feed.state())))
                .collect(Collectors.joining(" + "));
        return Section.of(
                        page.explained(
                                "Count enthalpy from the saturated liquid: $c_{p,\\mathrm{l}}(T - T_\\mathrm{b})$ for the liquid, and $\\Delta h_\\mathrm{vap} + c_{p,\\mathrm{g}}(T - T_\\mathrm{b})$ for the gas. No heat enters, so the mixture has the feeds' mean. "
                                        + (wet
                                                ? "That lies between zero and the latent heat, so both phases are there, at the boiling point."
                                                : "That lies outside the two-phase range, so only one phase is left.")),
                        page.result(
                                Output.FLOW,
                                mixer.feeds().stream()
                                        .map(feed -> Page.quantity(feed.flow(), Dimension.MASS_FLOW))
                                        .collect(Collectors.joining(" + "))),
                        new Solution.Equation(
                                List.of(
                                        "h",
                                        "\\frac{%s}{%s}".formatted(sum, Page.number(mixed.flow())),
                                        Page.quantity(mixed.enthalpy(), Dimension.SPECIFIC_ENERGY)),
                                null),
                        wet
                                ? page.result(
                                        Output.LIQUID_FRACTION,
                                        "1 - \\frac{h}{\\Delta h_\\mathrm{vap}}",
                                        "1 - \\frac{%s}{%s}"
                                                .formatted(
                                                        Page.number(mixed.enthalpy()), Page.number(fluid.latentHeat())))
                                : page.result(Output.LIQUID_FRACTION),
                        page.result(Output.TEMPERATURE))
                .with(TextTable.of(
                        "The feeds",
                        mixer.feeds().stream()
                                .map(feed -> TextTable.row(
                                        feed.state().liquidFraction() == 0 ? "Gas" : "Liquid",
                                        feed.flow(),
                                        feed.state().temperature(),
                                        fluid.enthalpy(feed.state()))),
                        "Feed",
                        "",
                        "Flow",
                        "kg/s",
                        "Temperature",
                        "°C",
                        "Enthalpy",
                        "kJ/kg"));
    }

    private static Section zones(Page page, PhaseChanger unit) {
        List<PhaseChanger.Zone> zones =
                page.engines().solve(RatingEngine.PHASE_CHANGE, unit).zones();
        double change =
                Math.abs(unit.fluid().enthalpy(unit.outlet()) - unit.fluid().enthalpy(unit.inlet()));
        String flow = Page.quantity(unit.flow(), Dimension.MASS_FLOW) + " \\cdot ";
        if (zones.size() == 1) {
            return Section.of(
                    page.explained(
                            "The fluid stays at its boiling point, and only the share that changes phase carries heat."),
                    page.result(
                            Output.DUTY,
                            "\\dot m\\,\\Delta x\\,\\Delta h_\\mathrm{vap}",
                            flow + Page.number(change / unit.fluid().latentHeat()) + " \\cdot "
                                    + Page.quantity(unit.fluid().latentHeat(), Dimension.SPECIFIC_ENERGY)),
                    ExchangerWorking.lmtd(
                            page,
                            new LmtdMethod.Ends(
                                    Arrangement.COUNTERFLOW, zones.get(0).terminals())),
                    page.result(
                            Output.AREA,
                            "\\frac{Q}{U\\,\\Delta T_\\mathrm{lm}}",
                            "\\frac{%s}{%s \\cdot %s}"
                                    .formatted(
                                            page.value(Output.DUTY),
                                            Page.quantity(unit.u(), Dimension.TRANSFER_COEFFICIENT),
                                            page.value(Output.LMTD))));
        }
        return Section.of(
                        page.explained(
                                "The fluid's temperature has a kink where the phase change starts or ends, so no single logarithmic mean holds. A heat balance gives the other stream's temperature at each kink, and each zone is sized on its own."),
                        page.result(
                                Output.DUTY,
                                "\\dot m\\,\\Delta h",
                                flow + Page.quantity(change, Dimension.SPECIFIC_ENERGY)),
                        page.result(
                                Output.AREA,
                                zones.stream()
                                        .map(zone -> Page.quantity(zone.area(), Dimension.AREA))
                                        .collect(Collectors.joining(" + "))),
                        page.result(Output.LMTD, "\\frac{Q}{UA}"))
                .with(TextTable.of(
                        "The zones, in the fluid's order",
                        zones.stream()
                                .map(zone -> TextTable.row(
                                        EnumNames.of(zone.phase()),
                                        zone.duty(),
                                        zone.terminals().hotInlet(),
                                        zone.terminals().hotOutlet(),
                                        zone.terminals().coldInlet(),
                                        zone.terminals().coldOutlet(),
                                        zone.lmtd(),
                                        zone.area())),
                        "Zone",
                        "",
                        "Duty",
                        "kW",
                        "Hot in",
                        "°C",
                        "Hot out",
                        "°C",
                        "Cold in",
                        "°C",
                        "Cold out",
                        "°C",
                        "$\\Delta T_\\mathrm{lm}$",
                        "K",
                        "Area",
                        "m²"));
    }
}
