import type { Design, EditorHelp, Guide } from "../api/network";
import { figures } from "../text/numbers";
import { crumbOf, type Balance } from "./balance";
import type { Lettering } from "./GridDiagram";

/** What is left of a stream's load, or a tick. */
export function remainingOf(balance: Balance): string {
  return Math.abs(balance.remaining) <= crumbOf(balance) ? "✓" : figures(balance.remaining, 5);
}

export function cpOf({ stream, cp }: Balance, hidden: string[]): string {
  return !Number.isFinite(cp) ? "∞" : hidden.includes(stream.name) ? "?" : figures(cp, 4);
}

/** Every temperature, duty and CP, but for the CPs that are `hidden`. */
export function fullLettering(design: Design, hidden: string[] = []): Lettering {
  const showsCp = (stream: string) => !hidden.includes(stream);
  return {
    temperature: (segment) => segment.behind?.outlet,
    duty: (unit) => figures(unit.duty, 5),
    showsCp,
    table: [{ heading: "CP", unit: design.cpUnit, cell: (balance) => cpOf(balance, hidden) }],
  };
}

/** What a student is shown while drawing. */
export function drawingLettering(design: Design, guide: Guide, help: EditorHelp): Lettering {
  const full = fullLettering(design, guide.hiddenCps);
  return {
    ...full,
    temperature: help === "loads" ? () => undefined : full.temperature,
    table: [...full.table, { heading: "Left", unit: design.heatUnit, cell: remainingOf }],
  };
}
