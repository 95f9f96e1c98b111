import { checkNetwork, type Finding, type Network, type Report } from "../api/network";
import { gapsOf } from "./balance";
import type { Editing } from "./editing";
import { spliced } from "./paths";
import { useReply } from "./useReply";

export interface Review {
  report: Report;
  findings: Finding[];
  /** Whether every load has its unit. */
  complete: boolean;
}

/** No name that a student can type starts with this. */
const STAND_IN = "\n";

/** The check's view of the network as it is drawn, where the assignment allows that. */
export function useFindings({ design, network, balances, help }: Editing) {
  // A utility stands in for each open load, so that the real units are checked at the temperatures that are shown.
  let filled: Network = network;
  for (const balance of balances) {
    for (const { place, heat } of gapsOf(balance).reverse()) {
      const name = STAND_IN + String(filled.units.length);
      filled = spliced(
        { ...filled, units: [...filled.units, { name, [balance.stream.kind]: place.stream, duty: heat }] },
        place,
        0,
        name,
      );
    }
  }
  const complete = filled === network;
  return useReply(
    help === "findings" && network.units.length > 0 ? JSON.stringify([design, filled]) : undefined,
    async (): Promise<Review> => {
      const report = await checkNetwork(design, filled);
      const real = report.findings.filter(({ unit }) => !unit?.startsWith(STAND_IN));
      const blocked = real.some(({ severity, unit }) => severity === "fault" && unit !== undefined);
      return {
        report,
        complete,
        findings: complete
          ? real
          : real.filter(({ severity }) => (severity === "rule" ? blocked : severity !== "note")),
      };
    },
  );
}
