import type { Mistake, Verdict } from "./sheet";
import type { Point } from "./solution";

export interface Heading {
  /** Markdown. */
  heading: string;
  unit: string;
}

export interface TextTable {
  caption: string;
  columns: Heading[];
  rows: string[][];
}

export interface Choice {
  id: string;
  text: string;
}

/** An empty table. One with no `corner` is a cascade, of which not all rows need be used. */
export interface TableForm {
  corner?: Heading;
  labels: string[];
  columns: (Heading & { id: string; ofInterval: boolean })[];
  rows: number;
}

export type Line = "hot" | "cold" | "grand";

/** Squared paper, and the steps to which a drawn point snaps. */
export interface Paper {
  lines: Line[];
  shifted: boolean;
  heatUnit: string;
  mostHeat: number;
  heatStep: number;
  coldest: number;
  hottest: number;
  temperatureStep: number;
}

export interface TableMarks {
  credit: number;
  cells: Verdict[][];
  firstWrongRow?: number;
  mistakes: Mistake[];
}

export interface CurveMarks {
  credit: number;
  lines: { line: Line; points: Point[]; verdict: Verdict; wrongSegments: number[] }[];
  mistakes: Mistake[];
}
