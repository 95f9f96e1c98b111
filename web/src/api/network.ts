import { request } from "./session";

export type Side = "hot" | "cold";

export interface ProcessStream {
  name: string;
  kind: Side;
  supply: number;
  target: number;
  duty: number;
  dtContribution?: number;
  h?: number;
}

export interface Utility {
  name: string;
  kind: Side;
  supply: number;
  target: number;
  dtContribution?: number;
  h?: number;
  pricePerKwYear?: number;
}

export type Aim = "feasible" | "utility" | "units" | "cost";

/** What a network is to be drawn for. */
export interface Design {
  dtMin: number;
  streams: ProcessStream[];
  utilities: Utility[];
  u?: number;
  cost?: { fixed: number; areaCoefficient: number; areaExponent: number };
  tolerance: number;
  heatUnit: string;
  cpUnit: string;
  rubric: { aim: Aim; text: string; share: number }[];
}

export interface Pinch {
  shifted: number;
  hot: number;
  cold: number;
  latentAbove: boolean;
}

export type EditorHelp = "loads" | "temperatures" | "findings";

export interface Guide {
  /** Hottest first. Missing while they would give an answer away. */
  pinches?: Pinch[];
  hiddenCps: string[];
}

export type Zones = Partial<Record<Side, number>>;

export interface Unit {
  name: string;
  hot?: string;
  cold?: string;
  duty: number;
  utility?: string;
  /** How many pinches lay to the left of each end where it was drawn. Only the editor reads it. */
  zones?: Zones;
}

export interface Branch {
  fraction: number;
  path: Path;
}

export interface Split {
  split: Branch[];
  zone?: number;
}

export type Path = (string | Split)[];

export interface Network {
  units: Unit[];
  paths: Record<string, Path>;
}

export interface Finding {
  code: string;
  severity: "fault" | "waste" | "rule" | "note";
  message: string;
  unit?: string;
  stream?: string;
}

export interface UnitResult {
  name: string;
  duty: number;
  ua?: number;
  u?: number;
  area?: number;
}

export interface Report {
  feasible: boolean;
  maximumRecovery: boolean;
  cost?: { total: number };
  units: UnitResult[];
  findings: Finding[];
}

export interface SizedUnit extends Omit<Unit, "duty"> {
  duty?: number;
  ua?: number;
  u?: number;
  fouling?: number;
}

export interface Simulation {
  hotUtility: number;
  coldUtility: number;
  units: UnitResult[];
  streams: { name: string; outlet: number }[];
  findings: Finding[];
}

export function checkNetwork(design: Design, network: Network): Promise<Report> {
  return request("POST", "/networks/check", { ...design, network });
}

export interface Decision {
  region: string;
  text: string;
}

export interface Designed {
  network: Network;
  decisions: Decision[];
}

export function designNetwork({ dtMin, streams, heatUnit }: Design, maxUnits?: number): Promise<Designed> {
  return request("POST", "/networks/design", { dtMin, streams, heatUnit, maxUnits });
}

export function simulateNetwork(design: Design, units: SizedUnit[], paths: Network["paths"]): Promise<Simulation> {
  return request("POST", "/networks/simulate", { ...design, network: { units, paths } });
}
