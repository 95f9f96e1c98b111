import type { Settings } from "../../api/assignments";
import { asSent, asTyped } from "../../text/times";

type Typed = "opensAt" | "dueAt" | "lateUntil" | "lateCredit" | "attemptLimit" | "hintCost";

/** An assignment as its form holds it: times and numbers as typed, and shares in percent. */
export interface Draft extends Omit<Settings, Typed | "exercises">, Record<Typed, string> {
  exercises: { id: string; points: string }[];
}

export const DEFAULT_POINTS = "10";

export const DEFAULTS: Settings = {
  title: "",
  exercises: [],
  counts: "best",
  hintCost: 0,
  feedback: "full",
  solutions: "closed",
  closesPractice: "none",
  closesLab: false,
  sameNumbers: false,
  editorHelp: "temperatures",
};

/** 0.07 × 100 is not 7 in binary. */
const tidy = (value: number) => Number(value.toPrecision(12));

export function draftOf(settings: Settings): Draft {
  const { title, counts, feedback, solutions, closesPractice, closesLab, sameNumbers, editorHelp } = settings;
  return {
    ...{ title, counts, feedback, solutions, closesPractice, closesLab, sameNumbers, editorHelp },
    exercises: settings.exercises.map(({ id, points }) => ({ id, points: String(points) })),
    opensAt: asTyped(settings.opensAt),
    dueAt: asTyped(settings.dueAt),
    lateUntil: asTyped(settings.lateUntil),
    lateCredit: settings.lateCredit === undefined ? "" : String(tidy(100 * settings.lateCredit)),
    attemptLimit: String(settings.attemptLimit ?? ""),
    hintCost: String(tidy(100 * settings.hintCost)),
  };
}

export function settingsOf(draft: Draft, stored: Settings): Settings {
  const lateUntil = asSent(draft.lateUntil, stored.lateUntil);
  return {
    ...draft,
    exercises: draft.exercises.map(({ id, points }) => ({ id, points: Number(points) })),
    opensAt: asSent(draft.opensAt, stored.opensAt),
    dueAt: asSent(draft.dueAt, stored.dueAt),
    lateUntil,
    lateCredit: lateUntil === undefined ? undefined : tidy(Number(draft.lateCredit) / 100),
    attemptLimit: draft.attemptLimit === "" ? undefined : Number(draft.attemptLimit),
    hintCost: tidy(Number(draft.hintCost) / 100),
  };
}
