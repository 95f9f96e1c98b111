import { useState } from "preact/hooks";
import type { Trap } from "../../api/authoring";
import type { User } from "../../api/session";
import "../../exercise/exercise.css";
import "../../solution/solution.css";
import { WorkedSolution } from "../../solution/WorkedSolution";
import "./preview.css";
import { Traps } from "./Traps";
import { TrialSheet } from "./TrialSheet";
import type { Previewing } from "./usePreview";
import { VariantPicker } from "./VariantPicker";

const SIDES = { sheet: "Student's page", solution: "Key and solution", traps: "Recognised mistakes" };

export function PreviewPane({ user, previewing }: { user: User; previewing: Previewing }) {
  const { worked, tried, current, failure } = previewing;
  const [side, setSide] = useState("sheet");

  function attempt({ part, value }: Trap) {
    if (worked) tried.set(worked.variant, { [part]: typeof value === "string" ? value : JSON.stringify(value) });
    setSide("sheet");
    requestAnimationFrame(() => document.querySelector<HTMLButtonElement>(".preview .check-bar button")?.focus());
    requestAnimationFrame(() => document.querySelector<HTMLFormElement>(".preview form")?.requestSubmit());
  }

  return (
    <section class="preview" aria-label="Preview" aria-busy={!current && failure === undefined}>
      <VariantPicker previewing={previewing} />
      <div class="sides">
        {Object.entries(SIDES).map(([id, words]) => (
          <button type="button" aria-pressed={id === side} onClick={() => setSide(id)}>
            {words}
          </button>
        ))}
      </div>
      {worked && (
        <>
          <h2>{worked.problem.title}</h2>
          {side === "sheet" && <TrialSheet key={worked.round} user={user} worked={worked} tried={tried} />}
          {side === "solution" && worked.solution && (
            <div class="solution">
              <WorkedSolution key={worked.round} solution={worked.solution} />
            </div>
          )}
          {side === "traps" && <Traps parts={worked.problem.parts} traps={worked.traps ?? []} onTry={attempt} />}
        </>
      )}
    </section>
  );
}
