import type { Finding } from "./network";
import { request } from "./session";

// Each request has the fields that docs/calculations.md lists.

export interface Saturation {
  pressure: number;
  hf: number;
  hfg: number;
  sf: number;
  sfg: number;
  cp?: number;
}

export interface ExergySide {
  fluid: "water" | "constant-cp";
  inlet: number;
  outlet: number;
}

export interface ExergyUnit {
  name: string;
  hot: ExergySide;
  cold: ExergySide;
}

export interface ExergyChange {
  exergy: number;
  /** The flow of water, or else the CP. */
  rate?: number;
}

export interface UnitLoss extends ExergyUnit {
  duty: number;
  hotChange: ExergyChange;
  coldChange: ExergyChange;
  entropyGenerated: number;
  loss: number;
  efficiency?: number;
}

export interface ExergyBalance {
  units: UnitLoss[];
  mixing: { stream: string; branches: { cp: number; temperature: number }[]; outlet: number; loss: number }[];
  totalLoss: number;
  findings: Finding[];
}

export interface RecoveryDesign {
  hotOutlet: number;
  coldOutlet: number;
  duty: number;
  approach: number;
  exchangerLoss: number;
  coolerLoss: number;
  heaterLoss: number;
  totalLoss: number;
  area?: number;
  objective?: number;
  allowed: boolean;
}

export interface RecoveryStudy {
  points: RecoveryDesign[];
  least: RecoveryDesign;
  onBound: boolean;
  units: ExergyUnit[];
}

export interface FitQuality {
  degree: number;
  rSquared: number;
  worstError: number;
}

export interface Fit extends FitQuality {
  coefficients: number[];
  chebyshev: { centre: number; halfWidth: number; coefficients: number[] };
  validRange?: { from: number; to: number };
  points: { x: number; y: number; fitted: number; error: number }[];
  degrees: FitQuality[];
  lowestDegree?: number;
}

export function findSaturation(state: object): Promise<Saturation> {
  return request("POST", "/water/saturation", state);
}

export function balanceUnits(ambient: number, units: ExergyUnit[]): Promise<ExergyBalance> {
  return request("POST", "/exergy/units", { ambient, units });
}

export function balanceNetwork(network: object): Promise<ExergyBalance> {
  return request("POST", "/networks/exergy", network);
}

export function studyRecovery(study: object): Promise<RecoveryStudy> {
  return request("POST", "/exergy/study", study);
}

export function fitPolynomial(problem: object): Promise<Fit> {
  return request("POST", "/fits", problem);
}
