package org.pinchlab.internal.network.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinchlab.internal.network.Influence;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.network.PinchSide;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Says why each unit of a design is there, as a worked solution would. */
final class Explanation {

    private final NetworkProblem problem;
    private final Network network;
    private final Map<Integer, Influence> hot;
    private final Map<Integer, Influence> cold;

    Explanation(NetworkProblem problem, Network network) {
        this.problem = problem;
        this.network = network;
        hot = Influence.of(problem.table(), network, Kind.HOT);
        cold = Influence.of(problem.table(), network, Kind.COLD);
    }

    List<Design.Decision> of(List<Region> regions, List<Assembly.Placed> placed) {
        List<Design.Decision> decisions = new ArrayList<>();
        for (Region region : regions) {
            String heading = heading(region);
            decisions.add(new Design.Decision(heading, opening(region), List.of()));
            PinchSide.of(region).stream()
                    .filter(side ->
                            !side.arriving().isEmpty() && !side.leaving().isEmpty())
                    .forEach(side -> decisions.add(new Design.Decision(heading, rules(side), List.of())));
            placed.stream()
                    .filter(step ->
                            step.region().equals(region) && !step.units().isEmpty())
                    .forEach(step -> decisions.add(new Design.Decision(
                            heading,
                            text(step),
                            step.units().stream().map(NetworkUnit::name).toList())));
        }
        if (network.paths().values().stream().anyMatch(path -> PathElement.width(path) > 1)) {
            decisions.add(new Design.Decision(
                    "The splits",
                    "Any share of the flow will do that gives each branch the CP which its approaches need. Within those bounds, the shares here follow the branches' duties, so that they mix at as nearly one temperature as they can.",
                    List.of()));
        }
        return List.copyOf(decisions);
    }

    private static String heading(Region region) {
        if (region.upper().isPinch() && region.lower().isPinch()) {
            return "Between the pinches at %s and %s °C shifted"
                    .formatted(
                            Figures.grouped(region.upper().shifted(), 5),
                            Figures.grouped(region.lower().shifted(), 5));
        }
        return region.lower().isPinch()
                ? "Above " + region.lower().describe()
                : region.upper().isPinch()
                        ? "Below " + region.upper().describe()
                        : "A threshold problem, with no pinch";
    }

    private String opening(Region region) {
        String loads = Words.and(region.portions().stream()
                .map(portion -> portion.stream().name() + " " + problem.heat(portion.load()))
                .toList());
        boolean oneKind = region.portions().stream()
                        .map(portion -> portion.stream().kind())
                        .distinct()
                        .count()
                == 1;
        String utility = oneKind
                ? "They are all of one kind, so there is nothing to match"
                : region.utility() == null
                        ? "They balance, so no utility may be used"
                        : region.utility() == Kind.HOT
                                ? "No cooler may be used, so every hot stream must go to a cold one"
                                : "No heater may be used, so every cold stream must be heated by a hot one";
        return "The loads here are %s. %s. The target is %d %s."
                .formatted(loads, utility, region.minimumUnits(), region.minimumUnits() == 1 ? "unit" : "units");
    }

    private static String rules(PinchSide side) {
        String present = "Just %s, the %s side has %s, and the %s side %s."
                .formatted(
                        side.where(),
                        side.arrivingKind(),
                        withCps(side.arriving()),
                        side.leavingKind(),
                        withCps(side.leaving()));
        String rule = " Each %s stream needs a %s partner of its own, with a CP at least as large."
                .formatted(side.arrivingKind(), side.leavingKind());
        String verdict = side.breaksCountRule()
                ? " There are too few partners, so a %s stream must be split.".formatted(side.leavingKind())
                : side.toSplit().isPresent()
                        ? " No pairing keeps that rule, so a stream must be split."
                        : " The rules demand no split.";
        return present + rule + verdict;
    }

    private static String withCps(List<ProcessStream> streams) {
        return Words.and(streams.stream()
                .map(stream -> stream.name()
                        + (stream.isothermal() ? " (isothermal)" : " (CP " + Figures.of(stream.cp(), 4) + ")"))
                .toList());
    }

    private String text(Assembly.Placed step) {
        if (step.move() instanceof Move.Match match) {
            return match(step.region(), match, step.units().get(0));
        }
        if (step.move() == null) {
            return "What is left goes to %s utility: %s."
                    .formatted(
                            EnumNames.of(requireNonNull(step.region().utility())),
                            Words.and(step.units().stream()
                                    .map(unit -> "%s on %s, %s"
                                            .formatted(unit.name(), unit.served(), problem.heat(unit.duty())))
                                    .toList()));
        }
        return "No single match keeps the target within reach here, so heat passes vertically between the composite curves, as far as their next corner: "
                + String.join("; ", step.units().stream().map(this::passes).toList()) + ".";
    }

    private String passes(NetworkUnit unit) {
        return "%s passes %s from %s to %s"
                .formatted(
                        unit.name(),
                        problem.heat(unit.duty()),
                        requireNonNull(unit.hot()),
                        requireNonNull(unit.cold()));
    }

    private String match(Region region, Move.Match match, NetworkUnit unit) {
        StringBuilder text = new StringBuilder(passes(unit));
        List<String> tickedOff = Stream.of(match.giver(), match.taker())
                .filter(side -> side.rest() == null)
                .map(side -> stream(region, side).name())
                .toList();
        text.append(
                tickedOff.isEmpty()
                        ? ". No match for " + stream(region, match.giver()).name()
                                + " that ticks a stream off would leave the target within reach, so this one takes only a part."
                        : ", which ticks off " + Words.and(tickedOff) + " here.");
        ProcessStream giver = stream(region, match.giver());
        ProcessStream taker = stream(region, match.taker());
        for (Move.Side side : List.of(match.giver(), match.taker())) {
            ProcessStream stream = stream(region, side);
            if (cp(unit, stream) < stream.cp()) {
                text.append(" It lies on a branch of %s with CP %s of %s%s."
                        .formatted(
                                stream.name(),
                                Figures.of(cp(unit, stream), 4),
                                Figures.of(stream.cp(), 4),
                                side.cut() == Cut.BRANCH
                                        ? ": it needs at least " + Figures.of(match.branchCp(), 4)
                                                + " to keep the approach"
                                        : ""));
            }
        }
        if (isAtPinch(region, match, giver.kind() == Kind.HOT) && !taker.isothermal()) {
            text.append(" It is a pinch match, and keeps the CP rule: %s ≤ %s."
                    .formatted(Figures.of(cp(unit, giver), 4), Figures.of(cp(unit, taker), 4)));
        }
        return text.toString();
    }

    private static boolean isAtPinch(Region region, Move.Match match, boolean above) {
        double pinch = above ? region.lower().shifted() : -region.upper().shifted();
        boolean giverEndsThere = match.giver().rest() == null || match.giver().cut() == Cut.OUTLET;
        return giverEndsThere
                && match.giver().piece().lower() <= pinch + Divide.SAME
                && match.taker().piece().entering(match.taker().cut(), match.duty()) <= pinch + Divide.SAME;
    }

    private static ProcessStream stream(Region region, Move.Side side) {
        return region.portions().get(side.piece().stream()).stream();
    }

    private double cp(NetworkUnit unit, ProcessStream stream) {
        return requireNonNull((stream.kind() == Kind.HOT ? hot : cold)
                        .get(network.units().indexOf(unit)))
                .cp();
    }
}
