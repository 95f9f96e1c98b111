import { useEffect } from "preact/hooks";
import type { Terms } from "../api/courses";

const SOONEST_MS = 2000;
const LATEST_MS = 3_600_000;

/** Calls back when a deadline passes. The server's clock decides, so this goes on asking until the terms change. */
export function useTurnOfTerms(terms: Terms | undefined, onTurn: () => void) {
  useEffect(() => {
    const turn =
      terms && { upcoming: terms.opensAt, open: terms.dueAt, late: terms.lateUntil, closed: undefined }[terms.state];
    if (turn === undefined) return;
    const timer = setTimeout(onTurn, Math.min(LATEST_MS, Math.abs(Date.parse(turn) - Date.now()) + SOONEST_MS));
    return () => clearTimeout(timer);
  }, [terms]);
}
