import type { Choice, CurveMarks, Paper, TableForm, TableMarks, TextTable } from "./answers";
import type { Standing } from "./courses";
import type { Flowsheet } from "./flowsheet";
import type { Aim, Design, EditorHelp, Finding, Guide, Path, Side } from "./network";

export interface Sheet {
  problem: Problem;
  variant?: number;
  hints: Record<string, string[]>;
  editorHelp: EditorHelp;
  /** For each part that asks for a network. */
  guides: Record<string, Guide>;
  /** Newest first. */
  submissions: Submission[];
  solutionWithheld?: string;
  /** Only in an assignment. */
  standing?: Standing;
}

export interface Problem {
  title: string;
  text: string;
  credit: string;
  data: { label: string; symbol: string; value: string }[];
  streams: Stream[];
  exchanger?: Exchanger;
  plant?: Plant;
  flowsheet?: Flowsheet;
  tables: TextTable[];
  parts: Part[];
}

export interface Cell {
  number: string;
  unit: string;
}

export interface Stream {
  name: string;
  kind: Side;
  /** In °C, as is `to`. */
  from: number;
  to: number;
  supply: Cell;
  target: Cell;
  cp?: Cell;
  duty?: Cell;
  dtContribution?: Cell;
  h?: Cell;
}

export type Arrangement =
  "counterflow" | "parallel" | "shell-and-tube" | "crossflow-unmixed" | "crossflow-hot-mixed" | "crossflow-cold-mixed";

export interface Exchanger {
  arrangement: Arrangement;
  hotIn?: string;
  hotOut?: string;
  coldIn?: string;
  coldOut?: string;
}

export interface Plant {
  units: { name: string; hot?: string; cold?: string; duty?: string; hotOut?: string; coldOut?: string }[];
  paths: Record<string, Path>;
}

export interface Part {
  id: string;
  label: string;
  ask: string;
  unit: string;
  points: number;
  hintCount: number;
  /** One of these is given where the answer is not a number. */
  design?: Design;
  choices?: Choice[];
  table?: TableForm;
  curve?: Paper;
}

/** As typed. A table, a curve or a network is held as its JSON. */
export type Answers = Record<string, string>;

export type Verdict = "correct" | "follow-through" | "partial" | "incorrect" | "invalid" | "unanswered" | "received";

export interface Mistake {
  id: string;
  title: string;
  message: string;
}

export interface PartGrade {
  verdict: Verdict;
  message: string;
  reading?: string;
  mistake?: Mistake;
  possibleMistakes?: Mistake[];
  design?: { credit: number; met: Aim[]; mistakes: Mistake[]; findings: Finding[] };
  table?: TableMarks;
  curve?: CurveMarks;
}

export interface Grade {
  /** Left out while feedback is held back. */
  score?: number;
  parts: Record<string, PartGrade>;
  /** Which of the student's attempts at an assignment's exercise this is. */
  attempt?: number;
  late?: boolean;
  /** The score after late credit and hint costs. */
  counted?: number;
}

export interface Submission extends Grade {
  id: string;
  receivedAt: string;
  /** Text from this app, but a script may send any JSON. */
  answers: Record<string, unknown>;
  /** Stored while nothing could mark it, and to be marked later. */
  pending?: boolean;
  /** It waited, and then could not be marked. It never counts. */
  refused?: boolean;
  /** Says why it is pending or refused. */
  message?: string;
}

/** A reply to answers may be a grade alone, as in practice. */
export function isUnmarked(grade: Grade): grade is Submission {
  const { pending, refused } = grade as Partial<Submission>;
  return pending === true || refused === true;
}

export interface Reading {
  reading?: string;
  note?: string;
  problem?: string;
}
