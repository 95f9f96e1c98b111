import { useState } from "preact/hooks";
import type { Grade } from "../api/sheet";
import type { Solution } from "../api/solution";
import { Lazy, Loaded } from "../page/Loaded";
import "./solution.css";

interface Props {
  load: () => Promise<Solution>;
  withheld?: string;
  last?: Grade;
}

/** The key is not even asked for until the student opens this. */
export function SolutionPanel({ load, withheld, last }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <section class="solution" aria-labelledby="solution">
      <h2 id="solution">Worked solution</h2>
      {withheld === undefined ? (
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? "Hide the solution" : "Show the solution"}
        </button>
      ) : (
        <p class="muted">{withheld}</p>
      )}
      {open && (
        <Lazy load={() => import("./WorkedSolution")}>
          {({ WorkedSolution }) => (
            <Loaded load={load}>{(solution) => <WorkedSolution solution={solution} last={last} />}</Loaded>
          )}
        </Lazy>
      )}
    </section>
  );
}
