import { useEffect } from "preact/hooks";
import { Failure } from "../page/Failure";
import { Link } from "../page/routes";
import type { Draft } from "./draft/Draft";
import { useEditing } from "./editing";

export const VIEWS = {
  form: "Form",
  yaml: "YAML",
  preview: "Preview",
  key: "Check my key",
  versions: "Versions",
  publish: "Publish",
};

function stateOf(draft: Draft): string {
  if (draft.saved) return "Draft saved";
  return draft.conflict || draft.failure !== undefined ? "Not saved" : "Saving…";
}

export function Toolbar({ view, addressOf }: { view: string; addressOf: (view: string) => string }) {
  const { draft, writable } = useEditing();

  // A text field and the preview have an undo of their own.
  useEffect(() => {
    function follow(event: KeyboardEvent) {
      const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
      if ((key !== "z" && key !== "y") || (event.target as Element).closest("[type=text], textarea, .preview")) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) draft.redo();
      else draft.undo();
    }
    if (view === "form") addEventListener("keydown", follow);
    return () => removeEventListener("keydown", follow);
  }, [view]);

  return (
    <>
      <div class="toolbar">
        <nav aria-label="Views of the exercise">
          {Object.entries(VIEWS).map(([id, name]) => (
            <Link to={addressOf(id)} current={id === view}>
              {id === "publish" && !writable ? "Check" : name}
            </Link>
          ))}
        </nav>
        {writable ? (
          <div class="buttons">
            <span class="muted">{stateOf(draft)}</span>
            <button type="button" class="quiet" aria-disabled={draft.past.length === 0} onClick={() => draft.undo()}>
              Undo
            </button>
            <button type="button" class="quiet" aria-disabled={draft.future.length === 0} onClick={() => draft.redo()}>
              Redo
            </button>
          </div>
        ) : (
          <span class="muted">Only an instructor can change it</span>
        )}
      </div>
      {draft.failure !== undefined && !draft.saved && (
        <Failure
          message={`The draft is not saved. ${draft.failure} ${
            draft.kept ? "Your changes are kept in this browser." : "This browser cannot keep it: download the YAML."
          }`}
          retry={() => void draft.save()}
        />
      )}
    </>
  );
}
