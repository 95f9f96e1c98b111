import type { TextTable } from "./answers";
import type { Decision, Design, Network, Pinch } from "./network";
import type { PlotData } from "./plot";

export interface Solution {
  sections: Section[];
  exhibits: Exhibit[];
  networks: WorkedNetwork[];
  answers: { part: string; label: string; value: string }[];
}

/** The answer to a choice, a table or a curve. */
export interface Exhibit {
  part: string;
  label: string;
  text: string;
  table?: TextTable;
  plots: PlotData[];
}

export interface WorkedNetwork {
  part: string;
  label: string;
  design: Design;
  pinches: Pinch[];
  network: Network;
  decisions: Decision[];
}

export interface Section {
  explanation: string;
  cascade?: Cascade;
  newton?: Newton;
  table?: TextTable;
  plots: PlotData[];
  equations: Equation[];
}

export interface Equation {
  terms: string[];
  /** The label of the part that it answers. */
  part?: string;
}

export interface Cascade {
  targets: Targets;
  heatUnit: string;
  cpUnit: string;
}

export interface Point {
  temperature: number;
  heat: number;
}

export interface CompositeCurves {
  hot: Point[];
  cold: Point[];
}

export interface Targets {
  hotUtility: number;
  coldUtility: number;
  hotDuty: number;
  pinches: { shifted: number; hot: number; cold: number }[];
  problemTable: { upper: number; lower: number; hotCp: number; coldCp: number; surplus: number }[];
  grandCompositeCurve: Point[];
  compositeCurves: CompositeCurves;
  shiftedCompositeCurves: CompositeCurves;
}

export interface Newton {
  start: Iteration;
  iterations: Iteration[];
}

export interface Iteration {
  hotOutlet: number;
  coldOutlet: number;
  hotImbalance: number;
  coldImbalance: number;
  damping: number;
}
