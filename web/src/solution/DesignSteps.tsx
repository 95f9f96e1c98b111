import type { WorkedNetwork } from "../api/solution";
import { Decisions } from "../network/Decisions";
import { NetworkFigure } from "../network/NetworkFigure";

export function DesignSteps({ worked }: { worked: WorkedNetwork }) {
  const { label, decisions, design, network, pinches } = worked;
  return (
    <>
      <div class="working">
        <h3>Part ({label})</h3>
        <Decisions decisions={decisions} heading="h4" />
      </div>
      <NetworkFigure
        caption={`One network that earns the points of (${label})`}
        design={design}
        network={network}
        pinches={pinches}
      />
    </>
  );
}
