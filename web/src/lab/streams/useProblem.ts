import { useRef, useState } from "preact/hooks";
import { useKept } from "../form/useKept";
import { nameIn, reviveProblem, type Problem } from "./problem";

const MAX_STEPS = 50;
/** The history shares the browser's storage with the drafts of answers, and must leave them room. */
const MAX_ROWS = 3000;

export interface ProblemEditor {
  problem: Problem;
  /** Changes in a row to the same `place`, such as the keystrokes in one field, are undone together. */
  change: (part: Partial<Problem>, place?: string) => void;
  undo?: () => void;
  redo?: () => void;
  nameOf: (path: string) => string | undefined;
}

function trimmed(history: Problem[]): Problem[] {
  let rows = 0;
  return history.slice(0, MAX_STEPS).filter(({ streams }) => (rows += streams.length) <= MAX_ROWS);
}

/** The streams and utilities. What is replaced can be brought back, even after a reload. */
export function useProblem(): ProblemEditor {
  const [problem, setProblem] = useKept("problem", reviveProblem);
  // Both run from the nearest state to the farthest.
  const [past, setPast] = useKept("problem-history", (stored) =>
    Array.isArray(stored) ? stored.map(reviveProblem) : [],
  );
  const [future, setFuture] = useState<Problem[]>([]);
  const lastPlace = useRef<string | undefined>(undefined);

  function step([next, ...rest]: Problem[], setFrom: typeof setPast, to: Problem[], setTo: typeof setPast) {
    if (!next) return undefined;
    return () => {
      lastPlace.current = undefined;
      setFrom(rest);
      setTo(trimmed([problem, ...to]));
      setProblem(next);
    };
  }

  return {
    problem,
    change(part, place) {
      if (place === undefined || place !== lastPlace.current) setPast(trimmed([problem, ...past]));
      lastPlace.current = place;
      setFuture([]);
      setProblem({ ...problem, ...part });
    },
    undo: step(past, setPast, future, setFuture),
    redo: step(future, setFuture, past, setPast),
    nameOf: (path) => nameIn(problem, path),
  };
}
