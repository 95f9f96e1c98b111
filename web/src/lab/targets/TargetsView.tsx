import { useState } from "preact/hooks";
import type { Cascade } from "../../api/solution";
import type { EnergyTargets, Outline, StreamTable } from "../../api/targets";
import { Composites, GrandComposite } from "../../figures/Curves";
import type { TableData } from "../../page/saving";
import { ProblemTable } from "../../solution/ProblemTable";
import { DataTable, dataOf } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { Readout, type Reading } from "../result/Readout";
import { SaveTable } from "../result/Save";
import { cpUnitOf } from "../streams/problem";

interface Props {
  table: StreamTable;
  targets: EnergyTargets;
  outline: Outline;
}

function cascadeData({ targets, heatUnit, cpUnit }: Cascade): TableData {
  const above = (row: number) => targets.problemTable[row - 1];
  return dataOf(
    [
      ["Shifted T", "°C", (flow) => flow.temperature],
      ["ΔT", "K", (flow, row) => (row === 0 ? undefined : (above(row)?.upper ?? 0) - flow.temperature)],
      ["ΣCP hot", cpUnit, (_, row) => above(row)?.hotCp],
      ["ΣCP cold", cpUnit, (_, row) => above(row)?.coldCp],
      ["Surplus", heatUnit, (_, row) => above(row)?.surplus],
      ["From zero", heatUnit, (flow) => flow.heat - targets.hotUtility],
      ["With hot utility", heatUnit, (flow) => flow.heat],
    ],
    targets.grandCompositeCurve,
  );
}

function pinchReading({ pinches }: EnergyTargets): Reading {
  const label = pinches.length > 1 ? "Pinches, hot / cold" : "Pinch, hot / cold";
  return pinches.length === 0
    ? [label, "none"]
    : [label, pinches.map(({ hot, cold }) => `${rounded(hot)} / ${rounded(cold)}`).join("; "), "°C"];
}

function thresholdWords({ threshold, hotUtility, coldUtility }: EnergyTargets, { thresholdDtMin }: Outline): string {
  const limit = thresholdDtMin === undefined ? undefined : `${rounded(thresholdDtMin)} K`;
  if (!threshold) return limit ? `At a ΔTmin of ${limit} or less, one of the two utilities is not needed.` : "";
  const spared = hotUtility > 0 ? "cold utility" : coldUtility > 0 ? "hot utility" : "utility at all";
  return `A threshold problem: it needs no ${spared}${limit ? `, up to a ΔTmin of ${limit}` : ""}.`;
}

export function TargetsView({ table: { dtMin, heatUnit }, targets, outline }: Props) {
  const [shifted, setShifted] = useState(false);
  const cascade = { targets, heatUnit, cpUnit: cpUnitOf(heatUnit) };
  const curves = shifted ? targets.shiftedCompositeCurves : targets.compositeCurves;
  return (
    <>
      <Readout
        readings={[
          ["At ΔTmin", dtMin, "K"],
          ["Hot utility", targets.hotUtility, heatUnit, "hot"],
          ["Cold utility", targets.coldUtility, heatUnit, "cold"],
          ["Heat recovery", targets.heatRecovery, heatUnit],
          pinchReading(targets),
          ["Fewest units", outline.units.overall],
          ["Units at maximum recovery", outline.units.atMaximumRecovery],
          outline.thresholdDtMin === undefined
            ? ["Threshold ΔTmin", "none"]
            : ["Threshold ΔTmin", outline.thresholdDtMin, "K"],
          ["Closest approach", outline.closestApproach, "K"],
        ]}
      />
      <div class="abreast">
        <Composites cascade={cascade} shifted={shifted} />
        <GrandComposite cascade={cascade} />
      </div>
      <p class="actions">
        <button type="button" onClick={() => setShifted(!shifted)}>
          Show {shifted ? "real" : "shifted"} temperatures
        </button>
        {thresholdWords(targets, outline)}
      </p>
      <SaveTable name="Problem table" data={() => cascadeData(cascade)}>
        <ProblemTable cascade={cascade} />
      </SaveTable>
      <details>
        <summary>The composite curves as a table</summary>
        <DataTable
          caption={shifted ? "Corners of the shifted composite curves" : "Corners of the composite curves"}
          rows={(["hot", "cold"] as const).flatMap((side) => curves[side].map((point) => ({ side, ...point })))}
          columns={[
            ["Curve", "", (point) => point.side],
            ["Heat", heatUnit, (point) => point.heat],
            ["Temperature", "°C", (point) => point.temperature],
          ]}
        />
      </details>
    </>
  );
}
