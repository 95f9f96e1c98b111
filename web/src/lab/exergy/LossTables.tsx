import type { ExergyBalance, UnitLoss } from "../../api/exergy";
import { DataTable } from "../result/DataTable";
import { rounded } from "../result/numbers";
import { cpUnitOf } from "../streams/problem";

export function UnitLosses({ caption, units, heatUnit }: { caption: string; units: UnitLoss[]; heatUnit: string }) {
  return (
    <DataTable
      caption={caption}
      rows={units}
      columns={[
        ["Unit", "", (unit) => unit.name],
        ["Duty", heatUnit, (unit) => unit.duty],
        ["ΔEx, hot side", heatUnit, (unit) => unit.hotChange.exergy],
        ["ΔEx, cold side", heatUnit, (unit) => unit.coldChange.exergy],
        ["Entropy generated", cpUnitOf(heatUnit), (unit) => unit.entropyGenerated],
        ["Loss", heatUnit, (unit) => unit.loss],
        ["Efficiency", "%", ({ efficiency }) => efficiency && 100 * efficiency, (value) => value.toFixed(1)],
      ]}
    />
  );
}

export function MixingLosses({ mixing, heatUnit }: { mixing: ExergyBalance["mixing"]; heatUnit: string }) {
  return mixing.length === 0 ? null : (
    <DataTable
      caption="Exergy loss where branches mix"
      rows={mixing}
      columns={[
        ["Stream", "", (point) => point.stream],
        ["Branches", "°C", (point) => point.branches.map(({ temperature }) => rounded(temperature)).join(" and ")],
        ["Mixed", "°C", (point) => point.outlet],
        ["Loss", heatUnit, (point) => point.loss, (loss) => rounded(Number(loss.toFixed(6)))],
      ]}
    />
  );
}

/** The two sides of each unit, with the flow of those that are water and the CP of the rest. */
export function UnitSides({ caption, units }: { caption: string; units: UnitLoss[] }) {
  const sides = units.flatMap(({ name, hot, cold, hotChange, coldChange }) => [
    { name: `${name}, hot side`, ...hot, rate: hotChange.rate },
    { name: `${name}, cold side`, ...cold, rate: coldChange.rate },
  ]);
  return (
    <DataTable
      caption={caption}
      rows={sides}
      columns={[
        ["Side", "", (side) => side.name],
        ["Inlet", "°C", (side) => side.inlet],
        ["Outlet", "°C", (side) => side.outlet],
        ["Flow", "kg/s", (side) => (side.fluid === "water" ? side.rate : undefined)],
        ["CP", "kW/K", (side) => (side.fluid === "water" ? undefined : side.rate)],
      ]}
    />
  );
}
