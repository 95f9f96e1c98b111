import { useState } from "preact/hooks";
import type { Grade } from "../api/sheet";
import type { Solution } from "../api/solution";
import { Failure } from "../page/Failure";
import { useLoaded } from "../page/useLoaded";
import "./solution.css";
import { WorkedSolution } from "./WorkedSolution";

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
      {open && <Fetched load={load} last={last} />}
    </section>
  );
}

function Fetched({ load, last }: Props) {
  const { value, failure, reload } = useLoaded(load);
  return value ? (
    <WorkedSolution solution={value} last={last} />
  ) : failure === undefined ? null : (
    <Failure message={failure} retry={reload} />
  );
}
