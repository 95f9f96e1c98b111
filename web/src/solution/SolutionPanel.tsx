import { useState } from "preact/hooks";
import type { Grade } from "../api/sheet";
import { fetchSolution, type Task } from "../api/task";
import { Failure } from "../page/Failure";
import { useLoaded } from "../page/useLoaded";
import "./solution.css";
import { WorkedSolution } from "./WorkedSolution";

/** The key is not even asked for until the student opens this. */
export function SolutionPanel({ task, withheld, last }: { task: Task; withheld?: string; last?: Grade }) {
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
      {open && <Fetched task={task} last={last} />}
    </section>
  );
}

function Fetched({ task, last }: { task: Task; last?: Grade }) {
  const { value, failure, reload } = useLoaded(() => fetchSolution(task));
  return value ? (
    <WorkedSolution solution={value} last={last} />
  ) : failure === undefined ? null : (
    <Failure message={failure} retry={reload} />
  );
}
