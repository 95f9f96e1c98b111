import { request } from "./session";
import type { Newton } from "./solution";

// Each request has the fields that docs/calculations.md lists.

export interface Rating extends Newton {
  hotOutlet: number;
  coldOutlet: number;
  duty: number;
  lmtd: number;
  fFactor: number;
}

export interface SweepPoint {
  value: number;
  rating?: Rating;
  problem?: string;
}

export interface Mixture {
  flow: number;
  enthalpy: number;
  temperature: number;
  liquidFraction: number;
}

export interface PhaseChange {
  duty: number;
  meanDifference: number;
  area: number;
  zones: { phase: string; duty: number; lmtd: number; area: number }[];
}

export function rate(exchanger: object): Promise<Rating> {
  return request("POST", "/rating", exchanger);
}

export function sweep(exchanger: object): Promise<{ points: SweepPoint[] }> {
  return request("POST", "/rating/sweep", exchanger);
}

export function mix(mixer: object): Promise<Mixture> {
  return request("POST", "/mixing", mixer);
}

export function changePhase(changer: object): Promise<PhaseChange> {
  return request("POST", "/phase-change", changer);
}

export function findUtilityFlow(duty: object): Promise<{ flow: number; heatPerMass: number }> {
  return request("POST", "/utility-flow", duty);
}

export function throttle(valve: object): Promise<{ temperature: number; entropyGenerated?: number }> {
  return request("POST", "/throttling", valve);
}
