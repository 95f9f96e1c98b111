package org.pinchlab.internal.network;

import java.util.List;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.network.design.Design;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.quantities.Calculation;

/** What the network engine works out for grading. */
public final class NetworkEngine {
    public static final String NAME = "network";

    public static final Calculation<Proposal, NetworkReport> CHECK = new Calculation<>(
            NAME,
            "check",
            Proposal.class,
            NetworkReport.class,
            proposal -> NetworkChecker.check(proposal.problem(), proposal.network()));
    public static final Calculation<DesignBrief, Design> DESIGN =
            new Calculation<>(NAME, "design", DesignBrief.class, Design.class, DesignBrief::design);

    static final List<Calculation<?, ?>> ALL = List.of(CHECK, DESIGN);

    private NetworkEngine() {}
}
