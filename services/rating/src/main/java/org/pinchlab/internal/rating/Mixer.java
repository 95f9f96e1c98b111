package org.pinchlab.internal.rating;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;

/** Adiabatic mixing at one pressure, in which the fluid may boil or condense. */
public record Mixer(PureFluid fluid, List<Feed> feeds) {
    /** {@code flow} is in kg/s. */
    public record Feed(double flow, PureFluid.State state) {
        public Feed {
            Checks.positive("flow", flow);
        }
    }

    /** {@code enthalpy} is in kJ/kg, counted from the saturated liquid. */
    public record Mixed(double flow, double enthalpy, double temperature, double liquidFraction) {}

    public Mixer {
        feeds = List.copyOf(feeds);
        if (feeds.isEmpty()) {
            throw new InvalidInputException("feeds", "needs at least one feed");
        }
    }

    Mixed mix() {
        double flow = feeds.stream().mapToDouble(Feed::flow).sum();
        double enthalpy = feeds.stream()
                .mapToDouble(feed -> feed.flow / flow * fluid.enthalpy(feed.state))
                .sum();
        DoubleSummaryStatistics range =
                feeds.stream().mapToDouble(feed -> fluid.enthalpy(feed.state)).summaryStatistics();
        // Rounding must not take saturated feeds past saturation, where a heat capacity would be asked for.
        PureFluid.State state = fluid.at(Math.max(range.getMin(), Math.min(range.getMax(), enthalpy)));
        return new Mixed(flow, enthalpy, state.temperature(), state.liquidFraction());
    }
}
