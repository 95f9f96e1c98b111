import type { Design, Pinch } from "../../api/network";
import type { Targets } from "../../api/solution";
import type { Site } from "../../api/targets";
import { cpUnitOf, processStream } from "../streams/problem";

/** In K: the most that rounded duties may miss by. It is the check's own default. */
const TOLERANCE = 0.05;

export function designOf({ dtMin, streams, utilities, heatUnit }: Site, terms: Pick<Design, "u" | "cost">): Design {
  return {
    dtMin,
    streams: streams.map(processStream),
    utilities,
    u: terms.u,
    cost: terms.cost,
    tolerance: TOLERANCE,
    heatUnit,
    cpUnit: cpUnitOf(heatUnit),
    rubric: [],
  };
}

/** Hottest first. A phase change at a pinch lies above it if the cascade is empty only after that step. */
export function pinchesOf({ pinches, grandCompositeCurve: cascade }: Targets): Pinch[] {
  return pinches.toReversed().map((pinch) => {
    const empty = cascade.findIndex(({ temperature, heat }) => temperature === pinch.shifted && heat === 0);
    return { ...pinch, latentAbove: cascade[empty - 1]?.temperature === pinch.shifted };
  });
}
