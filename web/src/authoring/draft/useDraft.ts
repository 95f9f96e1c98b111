import { useLayoutEffect, useState } from "preact/hooks";
import type { AuthoringApi, StoredExercise } from "../../api/authoring";
import type { User } from "../../api/session";
import { browserCopies } from "./copies";
import { Draft } from "./Draft";

export function useDraft(api: AuthoringApi, user: User, opened: StoredExercise, writable: boolean): Draft {
  const [draft] = useState(() => new Draft(api, browserCopies(user.id, opened.id), opened, writable));
  const [, setChanges] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    draft.onChange = () => setChanges((count) => count + 1);
    addEventListener("online", () => void draft.save(), { signal });
    // Catching up on return to the tab spares most conflicts.
    document.addEventListener(
      "visibilitychange",
      () => void (document.hidden ? draft.save() : draft.refresh().catch(() => undefined)),
      { signal },
    );
    addEventListener("beforeunload", (event) => !draft.saved && !draft.kept && event.preventDefault(), { signal });
    return () => {
      listening.abort();
      draft.onChange = undefined;
      void draft.save();
    };
  }, []);
  return draft;
}
