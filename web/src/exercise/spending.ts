import type { Answers, Part, Sheet } from "../api/sheet";
import { confirm } from "../page/confirm";
import { listed } from "../text/lists";
import { counted, share } from "../text/numbers";
import { isAttempt, ofPart, typedIn } from "./marks";

export function labelsOf(parts: Part[]): string {
  return listed(parts.map(({ label }) => `(${label})`));
}

/** Asks first where an attempt is one of a few, or may do harm by being late. Mending what was unreadable is free. */
export async function agreeToSpend(
  { standing, submissions, problem: { parts } }: Sheet,
  answers: Answers,
): Promise<boolean> {
  if (!standing) return true;
  const { terms, attempts, mendable } = standing;
  const latest = submissions.find(isAttempt);
  const before = latest && typedIn(latest, parts);
  const changed = parts.filter((part) => ofPart(answers, part) !== (ofPart(before, part) ?? ""));
  if (mendable.length > 0 && changed.every(({ id }) => mendable.includes(id))) return true;

  const blank = parts.filter((part) => ofPart(answers, part)?.trim() === "");
  const { attemptLimit, state, counts, lateCredit = 1 } = terms;
  const late = state === "late" && lateCredit < 1;
  const replaces = counts === "last" && attempts > 0;
  if (attemptLimit === undefined && !(late && replaces)) return true;
  const left = attemptLimit === undefined ? undefined : attemptLimit - attempts - 1;
  // The server refuses it and says why, or knows it as one whose reply was lost.
  if (left !== undefined && left < 0) return true;
  return confirm({
    title: left === undefined ? "Send a late attempt?" : left === 0 ? "Use your last attempt?" : "Use an attempt?",
    text: [
      left !== undefined && `You will have ${left === 0 ? "no attempts" : counted(left, "attempt")} left.`,
      changed.length === 0 && "Nothing has changed since your last attempt.",
      blank.length > 0 && `You have not answered ${labelsOf(blank)}.`,
      late && `It is late, so it keeps ${share(lateCredit)} of its score.`,
      replaces && "It replaces your earlier attempt, even if it scores less.",
    ]
      .filter(Boolean)
      .join(" "),
    action: "Send my answers",
  });
}
