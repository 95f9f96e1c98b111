import type { Answers, Grade, Part, Submission, Verdict } from "../api/sheet";
import { figures, points } from "../text/numbers";

export const VERDICTS: Record<Verdict, { sign: string; name: string }> = {
  correct: { sign: "✓", name: "Correct" },
  "follow-through": { sign: "↳", name: "Follow-through" },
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

export function scoreOf(grade: Grade, parts: Part[]): string {
  const total = parts.reduce((sum, part) => sum + part.points, 0);
  return `${figures(grade.score * total, 4)} of ${points(total)}`;
}

export function isAttempt(grade: Grade): boolean {
  return Object.values(grade.parts).some(({ verdict }) => verdict !== "invalid" && verdict !== "unanswered");
}
