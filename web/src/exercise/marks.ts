import type { Answers, Grade, Part, Submission, Verdict } from "../api/sheet";
import { figures, points } from "../text/numbers";
import { parsed } from "./cells";

export const VERDICTS: Record<Verdict, { sign: string; name: string }> = {
  correct: { sign: "✓", name: "Correct" },
  "follow-through": { sign: "↳", name: "Follow-through" },
  partial: { sign: "◐", name: "Partly right" },
  incorrect: { sign: "✗", name: "Not right yet" },
  invalid: { sign: "?", name: "Not read" },
  unanswered: { sign: "–", name: "Not answered" },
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

export function scoreOf(grade: Grade, parts: Part[]): string {
  // An attempt is out of the parts that the exercise had at the time.
  const total = parts.filter((part) => ofPart(grade.parts, part)).reduce((sum, part) => sum + part.points, 0);
  return `${figures(grade.score * total, 4)} of ${points(total)}`;
}

export function isAttempt(grade: Grade): boolean {
  return Object.values(grade.parts).some(({ verdict }) => verdict !== "invalid" && verdict !== "unanswered");
}
