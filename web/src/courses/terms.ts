import type { Terms } from "../api/courses";
import { counted, share } from "../text/numbers";
import { clock } from "../text/times";

/** When it opens, is due or closed, in sentences. */
export function deadline({ state, opensAt, dueAt, lateUntil, lateCredit = 1 }: Terms, zone: string): string {
  const opens = state === "upcoming" && opensAt !== undefined ? `Opens ${clock(opensAt, zone)}. ` : "";
  if (dueAt === undefined) return `${opens}No deadline.`;
  if (state === "closed") return `Closed ${clock(lateUntil ?? dueAt, zone)}.`;
  const due = `${opens}${state === "late" ? "Was due" : "Due"} ${clock(dueAt, zone)}.`;
  return lateUntil === undefined
    ? due
    : `${due} Late work keeps ${share(lateCredit)} of its score until ${clock(lateUntil, zone)}.`;
}

export function attemptsLeft({ attemptLimit }: Terms, used: number): string | undefined {
  if (attemptLimit === undefined) return undefined;
  return used >= attemptLimit
    ? "no attempts left"
    : `${attemptLimit - used} of ${counted(attemptLimit, "attempt")} left`;
}
