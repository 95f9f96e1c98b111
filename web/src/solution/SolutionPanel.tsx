import { useState } from "preact/hooks";
import type { Grade } from "../api/sheet";
import type { Desk } from "../exercise/desk";
import { Failure } from "../page/Failure";
import { useLoaded } from "../page/useLoaded";
import "./solution.css";
import { WorkedSolution } from "./WorkedSolution";

/** The key is not even asked for until the student opens this. */
export function SolutionPanel({ desk, withheld, last }: { desk: Desk; withheld?: string; last?: Grade }) {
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
      {open && <Fetched desk={desk} last={last} />}
    </section>
  );
}

function Fetched({ desk, last }: { desk: Desk; last?: Grade }) {
  const { value, failure, reload } = useLoaded(desk.solution);
  return value ? (
    <WorkedSolution solution={value} last={last} />
  ) : failure === undefined ? null : (
    <Failure message={failure} retry={reload} />
  );
}
