import { Failure } from "./Failure";
import "./forms.css";
import type { Action } from "./useAction";

/** How an action ended: its failure, or its note. */
export function Outcome({ of: { failure, note } }: { of: Pick<Action, "failure" | "note"> }) {
  return (
    <div class="outcome">
      {failure && <Failure message={failure.message} />}
      <p aria-live="polite">{note}</p>
    </div>
  );
}
