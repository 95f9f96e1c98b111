import type { Design, Simulation, SizedUnit } from "../api/network";
import type { TableData } from "../page/saving";

// A simulation's tables, as they are saved.

export function streamData({ streams, heatUnit }: Design, result: Simulation): TableData {
  return {
    columns: ["Stream", "Inlet (°C)", "Target (°C)", `Duty to the target (${heatUnit})`, "Outlet (°C)"],
    rows: streams.map(({ name, supply, target, duty }, i) => [name, supply, target, duty, result.streams[i]?.outlet]),
  };
}

export function unitData({ heatUnit, cpUnit }: Design, units: SizedUnit[], result: Simulation): TableData {
  return {
    columns: ["Unit", `Clean UA (${cpUnit})`, "Clean U (kW/(m² K))", "Fouling (m² K/kW)", `Duty (${heatUnit})`],
    rows: units.map(({ name, ua, u, fouling }, i) => [name, ua, u, fouling, result.units[i]?.duty]),
  };
}
