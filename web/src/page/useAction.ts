import { useRef, useState } from "preact/hooks";
import { ApiError, messageOf } from "../api/client";

export interface Action {
  busy: boolean;
  /** Why the last run failed, and which field of its request the server blamed. */
  failure?: { message: string; field?: string };
  /** What the last run returned, if that was a text. */
  note?: string;
  /** Does nothing while an earlier run is under way, so that a double click sends once. */
  run: (work: () => Promise<unknown>) => void;
  clear: () => void;
}

/** Something that the user asks the server to do. */
export function useAction(): Action {
  const [state, setState] = useState<Pick<Action, "busy" | "failure" | "note">>({ busy: false });
  const running = useRef(false);

  async function perform(work: () => Promise<unknown>) {
    running.current = true;
    setState({ busy: true });
    try {
      const result = await work();
      setState({ busy: false, note: typeof result === "string" ? result : undefined });
    } catch (error) {
      const field = error instanceof ApiError ? error.field : undefined;
      setState({ busy: false, failure: { message: messageOf(error), field } });
    } finally {
      running.current = false;
    }
  }

  return {
    ...state,
    run: (work) => void (running.current || perform(work)),
    clear: () => setState({ busy: running.current }),
  };
}
