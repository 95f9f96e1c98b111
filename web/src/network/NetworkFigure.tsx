import { useContext, useRef } from "preact/hooks";
import type { Design, Finding, Network, Pinch } from "../api/network";
import { Saving } from "../page/saving";
import { balances } from "./balance";
import { GridDiagram } from "./GridDiagram";
import { layOut } from "./layout";
import { fullLettering } from "./lettering";

interface Props {
  caption: string;
  design: Design;
  network: Network;
  pinches: Pinch[];
  findings?: Finding[];
}

/** A network to look at, with all its numbers. */
export function NetworkFigure({ caption, design, network, pinches, findings }: Props) {
  const layout = layOut(balances({ ...design, pinches }, network, false), network, pinches.length);
  const frame = useRef<HTMLDivElement>(null);
  const saving = useContext(Saving);
  return (
    <div ref={frame}>
      <GridDiagram
        description={caption}
        network={network}
        layout={layout}
        pinches={pinches}
        lettering={fullLettering(design)}
        findings={findings}
      />
      <p class="caption">
        {caption}. Temperatures are in °C and duties in {design.heatUnit}.{" "}
        {saving && <saving.Figure name={caption} frame={frame} />}
      </p>
    </div>
  );
}
