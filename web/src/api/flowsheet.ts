import type { Side } from "./network";

export interface Place {
  column: number;
  row: number;
}

export type Shape = "exchanger" | "heater" | "cooler" | "mixer" | "valve" | "compressor" | "vessel";

export interface Flowsheet {
  units: { name: string; shape: Shape; at: Place }[];
  lines: { through: Place[]; kind?: Side; label: string }[];
}
