import type { Path, Report, Unit } from "../api/network";
import type { TableData } from "../page/saving";
import { figures } from "../text/numbers";
import { flatten } from "./balance";
import { balanceOf, type Editing } from "./editing";
import { pathOf, SIDES } from "./paths";

// What the network's tables show, and how they are saved.

export function inWords(path: Path): string {
  return path
    .map((element) =>
      typeof element === "string"
        ? element
        : `[${element.split.map((branch) => `${figures(100 * branch.fraction, 3)}%: ${inWords(branch.path) || "bypass"}`).join(" | ")}]`,
    )
    .join(", ");
}

/** Hot in and out, cold in and out, and the approach. A utility's side has none. */
export function terminalsOf(editing: Editing, unit: Unit): (number | undefined)[] {
  const [hot, cold] = SIDES.map((side) =>
    flatten(balanceOf(editing, unit[side] ?? "")?.stages ?? []).find(
      (stage) => stage.kind === "unit" && stage.name === unit.name,
    ),
  );
  const approach = hot && cold && Math.min(hot.inlet - cold.outlet, hot.outlet - cold.inlet);
  return [hot?.inlet, hot?.outlet, cold?.inlet, cold?.outlet, approach];
}

export function streamData({ design: { cpUnit, heatUnit }, balances, network }: Editing): TableData {
  return {
    columns: ["Stream", "Kind", "Supply (°C)", "Target (°C)", `CP (${cpUnit})`, `Left (${heatUnit})`, "Passes"],
    rows: balances.map(({ stream: { name, kind, supply, target }, cp, remaining }) => [
      name,
      kind,
      supply,
      target,
      Number.isFinite(cp) ? cp : undefined,
      remaining,
      inWords(pathOf(network, name)),
    ]),
  };
}

export function unitData(editing: Editing, report?: Report): TableData {
  const terminals = ["Hot in (°C)", "Hot out (°C)", "Cold in (°C)", "Cold out (°C)", "Approach (K)"];
  return {
    columns: ["Unit", "Hot", "Cold", `Duty (${editing.design.heatUnit})`, ...terminals, "Area (m²)"],
    rows: editing.network.units.map((unit) => [
      unit.name,
      unit.hot ?? unit.utility ?? "heater",
      unit.cold ?? unit.utility ?? "cooler",
      unit.duty,
      ...terminalsOf(editing, unit),
      report?.units.find(({ name }) => name === unit.name)?.area,
    ]),
  };
}
