import type { Standing } from "../api/courses";
import type { Part } from "../api/sheet";
import { confirm } from "../page/confirm";
import { counted, share } from "../text/numbers";

const LIST = new Intl.ListFormat("en-GB");

export function labelsOf(parts: Part[]): string {
  return LIST.format(parts.map(({ label }) => `(${label})`));
}

/** Whether all that has changed since the last submission is an answer that could not be read. */
export function onlyMends({ mendable }: Standing, changed: Part[]): boolean {
  return changed.length > 0 && changed.every(({ id }) => mendable.includes(id));
}

/** Why nothing can be sent. With the attempts used up, an unreadable answer can still be mended until it closes. */
export function whyClosed({ closed, mendable, terms }: Standing): string | undefined {
  return mendable.length > 0 && terms.state !== "closed" ? undefined : closed;
}

/** Asks first where an attempt is one of a few, or may do harm by being late. */
export async function agreeToSpend({ terms, attempts }: Standing, changed: Part[], blank: Part[]): Promise<boolean> {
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
      changed.length === 0 && "Nothing has changed since you last sent your answers.",
      blank.length > 0 && `You have not answered ${labelsOf(blank)}.`,
      late && `It is late, so it keeps ${share(lateCredit)} of its score.`,
      replaces && "It replaces your earlier attempt, even if it scores less.",
    ]
      .filter(Boolean)
      .join(" "),
    action: "Send my answers",
  });
}
