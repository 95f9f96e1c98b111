package org.pinchlab.internal.network.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;

/** Turns the regions' plans, hottest first, into one network with named units. */
final class Assembly {

    /** A move and the units that it became; with no move, the region's heaters or coolers. */
    record Placed(Region region, @Nullable Move move, List<NetworkUnit> units) {}

    /** Hides the last digits' noise, so that a tick-off of 12500 does not read 12499.999999999998. */
    static final int FIGURES = 12;

    private final List<Placed> placed = new ArrayList<>();
    private final Map<String, List<PathElement>> paths = new LinkedHashMap<>();
    private int exchangers;

    Assembly(StreamTable table) {
        table.streams().forEach(stream -> paths.put(stream.name(), new ArrayList<>()));
    }

    void add(Region region, RegionSearch.Plan plan) {
        List<PathBuilder> builders = region.portions().stream()
                .map(portion -> new PathBuilder(portion.stream().cp()))
                .toList();
        for (Move move : plan.moves()) {
            placed.add(new Placed(region, move, place(region, move, builders)));
        }
        List<NetworkUnit> utilities = new ArrayList<>();
        for (int i = 0; i < builders.size(); i++) {
            ProcessStream stream = region.portions().get(i).stream();
            List<PathElement> path = new ArrayList<>(builders.get(i).path());
            for (Piece left : plan.rest().side(false)) {
                if (left.stream() == i && region.utility() != null) {
                    boolean heater = stream.kind() == Kind.COLD;
                    String name = (heater ? "HU" : "CU") + (utilities.size() + 1);
                    utilities.add(new NetworkUnit(
                            name,
                            heater ? null : stream.name(),
                            heater ? stream.name() : null,
                            Figures.round(left.load(), FIGURES)));
                    path.add(new PathElement.Visit(name));
                }
            }
            List<PathElement> whole = requireNonNull(paths.get(stream.name()));
            whole.addAll(stream.kind() == Kind.HOT ? whole.size() : 0, path);
        }
        placed.add(new Placed(region, null, utilities));
    }

    private List<NetworkUnit> place(Region region, Move move, List<PathBuilder> builders) {
        if (move instanceof Move.Match match) {
            NetworkUnit unit = exchanger(
                    region,
                    new Move.Link(match.giver().piece().stream(), match.taker().piece().stream(), match.duty()));
            List.of(match.giver(), match.taker())
                    .forEach(side -> builders.get(side.piece().stream()).add(side, unit.name(), match.branchCp()));
            return List.of(unit);
        }
        if (move instanceof Move.Stage stage) {
            List<NetworkUnit> units =
                    stage.links().stream().map(link -> exchanger(region, link)).toList();
            for (Move.Change change : stage.changes()) {
                ProcessStream stream = region.portions().get(change.before().stream()).stream();
                builders.get(change.before().stream())
                        .addStage(
                                change.before(),
                                units.stream()
                                        .filter(unit -> stream.name().equals(unit.stream(stream.kind())))
                                        .toList());
            }
            return units;
        }
        builders.get(((Move.Mix) move).piece().stream()).mix();
        return List.of();
    }

    private NetworkUnit exchanger(Region region, Move.Link link) {
        ProcessStream giver = region.portions().get(link.giver()).stream();
        ProcessStream taker = region.portions().get(link.taker()).stream();
        boolean hotGives = giver.kind() == Kind.HOT;
        return new NetworkUnit(
                "E" + ++exchangers,
                (hotGives ? giver : taker).name(),
                (hotGives ? taker : giver).name(),
                Figures.round(link.duty(), FIGURES));
    }

    List<Placed> placed() {
        return placed;
    }

    Network network() {
        return new Network(placed.stream().flatMap(step -> step.units.stream()).toList(), paths);
    }
}
