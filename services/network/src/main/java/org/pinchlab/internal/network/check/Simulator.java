package org.pinchlab.internal.network.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.Equipment;
import org.pinchlab.internal.network.Influence;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.Wiring;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Side;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/**
 * Finds the duties of a network whose exchangers have a given size.
 *
 * <p>A rating gives each exchanger's duty for one kelvin between its inlets, and the inlets are linear in the duties
 * upstream. So one linear system holds the whole network, however its loops are coupled.
 */
public final class Simulator {

    public static final int MAX_UNITS = 400;

    private static final int FEW = 8;

    private final NetworkProblem problem;
    private final Network network;
    private final Map<Integer, Influence> hot;
    private final Map<Integer, Influence> cold;
    private final double[][] rows;
    private final double[] constants;

    /** The heater or cooler that holds each stream at its target. */
    private final Map<String, Integer> trims = new LinkedHashMap<>();

    private Simulator(NetworkProblem problem, Network network) {
        this.problem = problem;
        this.network = network;
        hot = Influence.of(problem.table(), network, Kind.HOT);
        cold = Influence.of(problem.table(), network, Kind.COLD);
        rows = new double[network.units().size()][network.units().size()];
        constants = new double[rows.length];
    }

    public static Simulation simulate(NetworkProblem problem, Network given) {
        Checks.count("units", given.units().size(), MAX_UNITS, " for a simulation");
        Network network = Wiring.checked(problem, given);
        Network solved =
                network.units().isEmpty() ? network : network.withDuties(new Simulator(problem, network).duties());
        NetworkState state = NetworkState.of(problem, solved);
        Set<String> idle = solved.units().stream()
                .filter(unit -> unit.duty() == 0)
                .map(NetworkUnit::name)
                .collect(Collectors.toSet());
        return new Simulation(
                solved.utility(Kind.HOT),
                solved.utility(Kind.COLD),
                state.unitResults(),
                state.streamResults(),
                Faults.of(state).stream()
                        .filter(finding -> !idle.contains(finding.unit()))
                        .toList());
    }

    private double[] duties() {
        List<UnitState> states = NetworkState.of(problem, network).units();
        for (int i = 0; i < rows.length; i++) {
            try {
                describe(i, states.get(i));
            } catch (InvalidInputException e) {
                throw new InvalidInputException(
                                e.field(),
                                e.reason() + " (unit "
                                        + Words.quote(network.units().get(i).name()) + ")")
                        .under("units[" + i + "]");
            }
        }
        // A heater cannot cool: one that would have to is shut off. Shutting one off can call another back.
        Set<Integer> off = new HashSet<>();
        for (int round = 0; round <= 4 * trims.size(); round++) {
            double[] duties = solve(off);
            List<Integer> wrong = trims.values().stream()
                    .filter(i -> (off.contains(i) ? shortfall(i, duties) : -duties[i]) > 1e-10 * constants[i])
                    .toList();
            if (wrong.isEmpty()) {
                trims.values().forEach(i -> duties[i] = off.contains(i) ? 0 : Math.max(0, duties[i]));
                return duties;
            }
            // Switching one at a time cannot go round in circles, but each round solves the whole network.
            for (int trim : wrong.size() > FEW && round < FEW ? wrong : wrong.subList(0, 1)) {
                if (!off.add(trim)) {
                    off.remove(trim);
                }
            }
        }
        throw unsettled();
    }

    private void describe(int i, UnitState state) {
        NetworkUnit unit = state.unit();
        rows[i][i] = 1;
        if (unit.build().isSized()) {
            rate(i, state);
        } else if (unit.duty() > 0) {
            constants[i] = unit.duty();
        } else if (unit.isExchanger()) {
            throw new InvalidInputException("ua", "is missing. An exchanger needs ua, area or a fixed duty");
        } else if (trims.put(unit.served(), i) != null) {
            throw new InvalidInputException(
                    "duty", "is missing, and only one unit can hold " + Words.quote(unit.served()) + " at its target");
        } else {
            ProcessStream stream = requireNonNull((unit.hot() == null ? cold : hot).get(i)).stream();
            Arrays.setAll(rows[i], j -> stream.name().equals(network.units().get(j).stream(stream.kind())) ? 1 : 0);
            constants[i] = stream.duty();
        }
    }

    private void rate(int i, UnitState state) {
        Equipment build = state.unit().build();
        Influence hotSide = side(hot.get(i), state);
        Influence coldSide = side(cold.get(i), state);
        double perKelvin = Exchangers.rate(new Exchanger(
                        build.arrangement(),
                        build.shells(),
                        new Side(1, hotSide.cp()),
                        new Side(0, coldSide.cp()),
                        ua(state),
                        null))
                .duty();
        Arrays.setAll(rows[i], j -> (i == j ? 1 : 0) - perKelvin * (hotSide.perDuty()[j] - coldSide.perDuty()[j]));
        constants[i] =
                perKelvin * (hotSide.stream().supply() - coldSide.stream().supply());
    }

    private Influence side(@Nullable Influence process, UnitState state) {
        if (process != null) {
            return process;
        }
        Utility utility = state.utility();
        NetworkUnit unit = state.unit();
        if (utility == null
                || (unit.utility() == null
                        && problem.utilities().stream()
                                        .filter(other -> other.kind() == utility.kind())
                                        .count()
                                > 1)) {
            throw new InvalidInputException(
                    "utility", "is missing. A heater or cooler of a given size needs one from the list of utilities");
        }
        if (utility.supply() != utility.target()) {
            // Its flow is not known, so its temperatures cannot be both given and solved for.
            throw new InvalidInputException(
                    "ua",
                    "needs a utility that condenses or boils. List %s among the streams, with its CP"
                            .formatted(Words.quote(utility.name())));
        }
        return new Influence(utility.asStream(), Double.POSITIVE_INFINITY, new double[rows.length]);
    }

    private double ua(UnitState state) {
        Equipment build = state.unit().build();
        if (build.ua() != null && build.fouling() == 0) {
            return build.ua();
        }
        double clean = state.cleanU(problem)
                .orElseThrow(() -> new InvalidInputException(
                        "u", "is missing. An area or a fouling factor needs u, or h on both streams"));
        return build.fouled(clean) * (build.ua() == null ? requireNonNull(build.area()) : build.ua() / clean);
    }

    private double shortfall(int trim, double[] duties) {
        return constants[trim] - new ArrayRealVector(rows[trim]).dotProduct(new ArrayRealVector(duties));
    }

    private double[] solve(Set<Integer> off) {
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(rows);
        ArrayRealVector right = new ArrayRealVector(constants);
        for (int i : off) {
            matrix.setRow(i, new double[rows.length]);
            matrix.setEntry(i, i, 1);
            right.setEntry(i, 0);
        }
        try {
            return new LUDecomposition(matrix, 1e-14).getSolver().solve(right).toArray();
        } catch (MathIllegalArgumentException singular) {
            throw unsettled();
        }
    }

    private static InvalidInputException unsettled() {
        return new InvalidInputException(
                "units", "the network has no single steady state. Give its heaters and coolers fixed duties");
    }
}
