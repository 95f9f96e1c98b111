import type { Side, Utility } from "./network";
import { request } from "./session";
import type { CompositeCurves, Targets } from "./solution";

/** A stream by its CP or its duty. It needs a kind only if it is isothermal. */
export interface StreamEntry {
  name: string;
  kind?: Side;
  supply: number;
  target: number;
  cp?: number;
  duty?: number;
  dtContribution?: number;
  h?: number;
}

export interface StreamTable {
  dtMin: number;
  streams: StreamEntry[];
  heatUnit: string;
}

export interface Site extends StreamTable {
  utilities: Utility[];
}

export interface EnergyTargets extends Targets {
  heatRecovery: number;
  threshold: boolean;
}

export interface Outline {
  units: { overall: number; atMaximumRecovery: number };
  closestApproach?: number;
  thresholdDtMin?: number;
}

export interface Level {
  name: string;
  kind: Side;
  load: number;
  shiftedSupply: number;
  shiftedTarget: number;
}

export interface Placement {
  levels: Level[];
  unmetHeating: number;
  unmetCooling: number;
}

export interface AreaTarget {
  area: number;
  units: number;
  balancedCurves: CompositeCurves;
  slices: {
    interval: { heat: number; hotFrom: number; hotTo: number; coldFrom: number; coldTo: number };
    lmtd: number;
    area: number;
  }[];
}

export interface CostTarget {
  dtMin: number;
  hotUtility: number;
  coldUtility: number;
  area: number;
  units: number;
  energyCost: number;
  capitalCost: number;
  totalCost: number;
}

export function findTargets(table: StreamTable): Promise<EnergyTargets> {
  return request("POST", "/targeting", table);
}

export function findOutline(table: StreamTable): Promise<Outline> {
  return request("POST", "/targeting/outline", table);
}

export function placeUtilities(site: Site): Promise<Placement> {
  return request("POST", "/targeting/utilities", site);
}

export function findArea(site: Site): Promise<AreaTarget> {
  return request("POST", "/targeting/area", site);
}

export function findCosts(site: Site): Promise<{ points: CostTarget[]; optimum: CostTarget }> {
  return request("POST", "/targeting/cost", site);
}

export function findTemperature(search: StreamTable): Promise<{ temperature: number; targets: EnergyTargets }> {
  return request("POST", "/targeting/temperature", search);
}
