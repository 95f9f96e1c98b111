import type { Answers, Grade, Part, Submission, Verdict } from "../api/sheet";
import { hundredths, outOf } from "../text/numbers";
import { parsed } from "./cells";

export const VERDICTS: Record<Verdict, { sign: string; name: string }> = {
  correct: { sign: "✓", name: "Correct" },
  "follow-through": { sign: "↳", name: "Follow-through" },
  partial: { sign: "◐", name: "Partly right" },
  incorrect: { sign: "✗", name: "Not right yet" },
  invalid: { sign: "?", name: "Not read" },
  unanswered: { sign: "–", name: "Not answered" },
  received: { sign: "•", name: "Received" },
};

/** An entry of a JSON object. A part may well be called "constructor". */
export function ofPart<T>(entries: Record<string, T> | undefined, part: Part): T | undefined {
  return entries && Object.hasOwn(entries, part.id) ? entries[part.id] : undefined;
}

export function typedIn(submission: Submission, parts: Part[]): Answers {
  return Object.fromEntries(
    parts.map((part) => {
      const answer = ofPart(submission.answers, part) ?? "";
      return [part.id, typeof answer === "string" ? answer : JSON.stringify(answer)];
    }),
  );
}

export function isStructure(part: Part): boolean {
  return (part.design ?? part.table ?? part.curve) !== undefined;
}

/** A structure goes as JSON. Text that a script left in its place goes as it is, to be told why it is not read. */
export function toSend(answers: Answers, parts: Part[]): Record<string, unknown> {
  return Object.fromEntries(
    parts.map((part) => {
      const text = ofPart(answers, part) ?? "";
      return [part.id, isStructure(part) ? parsed(text) : text];
    }),
  );
}

/** An attempt is out of the parts that the exercise had at the time. */
function pointsIn(grade: Grade, parts: Part[]): number {
  return parts.filter((part) => ofPart(grade.parts, part)).reduce((sum, part) => sum + part.points, 0);
}

export function scoreOf(grade: Grade, parts: Part[]): string {
  const total = pointsIn(grade, parts);
  return grade.score === undefined ? "Received" : outOf(grade.score * total, total);
}

/** What lateness and hints leave of a score, as the end of a sentence. Blank where they take nothing. */
export function deduction(grade: Grade, parts: Part[]): string {
  const { counted = 0, late } = grade;
  if (!isReduced(grade)) return "";
  return `, or ${hundredths(counted * pointsIn(grade, parts))} after ${late ? "late credit and any hints" : "hints"}`;
}

export function isReduced({ score, counted }: Grade): boolean {
  return score !== undefined && counted !== undefined && counted < score - 1e-6;
}

export function isAttempt(grade: Grade): boolean {
  return Object.values(grade.parts).some(({ verdict }) => verdict !== "invalid" && verdict !== "unanswered");
}

export function attemptName({ pending, refused, attempt }: Submission): string {
  if (pending) return "Waiting to be marked";
  if (refused) return "Not marked";
  return attempt === undefined ? "Not counted" : `Attempt ${attempt}`;
}
