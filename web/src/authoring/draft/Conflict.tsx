import { applyPatch, structuredPatch } from "diff";
import { useMemo } from "preact/hooks";
import { Difference } from "../publish/Difference";
import type { Draft } from "./Draft";

export function Conflict({ draft }: { draft: Draft }) {
  const { base, source: mine } = draft;
  const theirs = draft.stored.source;
  const both = useMemo(
    () => applyPatch(theirs, structuredPatch("", "", base, mine, "", "", { context: 1 })),
    [base, mine, theirs],
  );
  return (
    <section class="conflict" aria-labelledby="conflict">
      <h2 id="conflict">Two drafts</h2>
      <p role="alert">
        This exercise was saved from somewhere else while you were editing it. Choose how to go on. The text that you do
        not choose stays in this browser, under Versions.
      </p>
      <Difference before={theirs} after={mine} names={["the other draft", "yours"]} />
      <div class="buttons">
        {both !== false && (
          <button type="button" class="primary" onClick={() => draft.resolve(both)}>
            Keep the changes of both
          </button>
        )}
        <button type="button" onClick={() => draft.resolve(mine)}>
          Keep mine
        </button>
        <button type="button" onClick={() => draft.resolve(theirs)}>
          Take the other draft
        </button>
      </div>
    </section>
  );
}
