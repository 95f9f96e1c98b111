import { useEffect, useRef, useState } from "preact/hooks";
import type { Answers } from "../api/sheet";
import type { DraftStore } from "./desk";

interface Draft {
  /** Only what was typed since the last submission, so that one from another device still shows. */
  edits: Answers;
  /** Answers that were sent with no reply yet. Sent again, they must carry the same key. */
  unconfirmed?: { answers: string; key: string };
}

/** What a student has typed and not yet submitted. */
export function useDraft(store: DraftStore) {
  const stored = () => (store.recall() as Draft | null) ?? { edits: {} };
  const [draft, setDraft] = useState(stored);
  const [kept, setKept] = useState(true);
  const latest = useRef(draft);

  function show(next: Draft) {
    latest.current = next;
    setDraft(next);
  }

  function save(next: Draft) {
    show(next);
    setKept(store.keep(next));
  }

  // Another tab's typing is added to ours, or the next key pressed here would wipe it out.
  useEffect(
    () => store.watch(() => show({ ...latest.current, edits: { ...latest.current.edits, ...stored().edits } })),
    [],
  );

  return {
    edits: draft.edits,
    /** With any edit that has not been rendered yet. */
    latestEdits: () => latest.current.edits,
    kept,

    edit(answers: Answers) {
      save({ ...latest.current, edits: { ...latest.current.edits, ...answers } });
    },

    idempotencyKey(sending: Answers): string {
      const answers = JSON.stringify(sending);
      const earlier = latest.current.unconfirmed;
      const key = earlier?.answers === answers ? earlier.key : crypto.getRandomValues(new Uint32Array(4)).join("-");
      save({ ...latest.current, unconfirmed: { answers, key } });
      return key;
    },

    /** Forgets what the server now has, but not what was typed while it was on its way. */
    confirm(sent: Answers) {
      save({
        edits: Object.fromEntries(Object.entries(latest.current.edits).filter(([part, text]) => text !== sent[part])),
      });
    },
  };
}
