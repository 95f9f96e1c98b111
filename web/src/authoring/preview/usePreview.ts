import { useEffect, useRef, useState } from "preact/hooks";
import type { AuthoringApi, Outline, Preview } from "../../api/authoring";
import { messageOf } from "../../api/client";
import type { Answers, Problem } from "../../api/sheet";

const PAUSE_MS = 350;

/** A variant that could be worked, with the draft that it came from. */
export type Worked = Preview & { problem: Problem; source: string; variant: number; round: number };

interface State {
  reply?: Preview & { source: string; variant: number };
  outline?: Outline;
  worked?: Worked;
  failure?: string;
}

/** The draft as the server works it. While the draft has a fault, the last sound preview stays. */
export function usePreview(api: AuthoringApi, source: string) {
  const [variant, setVariant] = useState(0);
  const [{ reply, outline, worked, failure }, setState] = useState<State>({});
  const [retries, setRetries] = useState(0);
  const underWay = useRef<Promise<unknown>>(undefined);
  /** What the author has tried, by variant. It outlives the sheet, which is drawn anew for each change of the draft. */
  const [tried] = useState(() => new Map<number, Answers>());

  useEffect(() => {
    let wanted = true;
    async function ask() {
      const next = { ...(await api.preview(source, variant)), source, variant };
      const { problem } = next;
      if (!wanted) return;
      setState((last) => ({
        reply: next,
        outline: next.outline ?? last.outline,
        worked: problem ? { ...next, problem, round: (last.worked?.round ?? 0) + 1 } : last.worked,
      }));
    }
    const fail = (error: unknown) => wanted && setState((last) => ({ ...last, failure: messageOf(error) }));
    // One at a time, so that fast typing cannot pile work up on the server.
    const timer = setTimeout(
      () => (underWay.current = Promise.resolve(underWay.current).then(() => (wanted ? ask().catch(fail) : undefined))),
      reply ? PAUSE_MS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [source, variant, retries]);

  const retry = () => setRetries((count) => count + 1);
  useEffect(() => {
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  }, []);

  return {
    variant,
    setVariant,
    faults: reply?.faults ?? [],
    notes: reply?.notes ?? [],
    /** Whether the faults are those of the draft as it is now. */
    current: reply?.source === source && reply.variant === variant,
    /** Whether `worked` is of an earlier draft, since the latest could not be worked. */
    broken: reply !== undefined && reply.problem === undefined,
    outline,
    worked,
    failure,
    retry,
    tried,
  };
}

export type Previewing = ReturnType<typeof usePreview>;
