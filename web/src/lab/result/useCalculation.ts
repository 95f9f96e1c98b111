import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError } from "../../api/client";
import { faultOf, type Fault, type Namer } from "./fault";

export interface Calculation<Q, T> {
  /** The latest result, with the request that it answers. */
  last?: { asked: Q; value: T };
  /** `pending` while a newer result is on its way, and `outdated` if none will come for these inputs. */
  state: "current" | "pending" | "outdated";
  fault?: Fault;
}

interface Reply<Q, T> {
  question?: string;
  last?: { asked: Q; value: T };
  error?: unknown;
}

/**
 * Keeps a result in step with its inputs. One request is out at a time and the newest inputs go next, so results follow
 * a slider while it moves. `build` throws for unreadable input, and gives nothing while there is nothing to ask.
 */
export function useCalculation<Q extends object, T>(
  build: () => Q | undefined,
  ask: (request: Q) => Promise<T>,
  nameOf?: Namer,
): Calculation<Q, T> {
  const [reply, setReply] = useState<Reply<Q, T>>({});
  const waiting = useRef(false);
  let request: Q | undefined;
  let unreadable: Fault | undefined;
  try {
    request = build();
  } catch (error) {
    unreadable = faultOf(error);
  }
  const question = request && JSON.stringify(request);

  useEffect(() => {
    if (request === undefined || waiting.current || question === reply.question) return;
    const asked = request;
    const settle = (next: Reply<Q, T>) => {
      waiting.current = false;
      setReply(({ last }) => ({ question, last, ...next }));
    };
    waiting.current = true;
    ask(asked).then(
      (value) => settle({ last: { asked, value } }),
      (error: unknown) => settle({ error }),
    );
  }, [question, reply]);

  const { last, error } = reply;
  if (question === undefined) return { last, state: "outdated", fault: unreadable };
  if (error === undefined) return { last, state: question === reply.question ? "current" : "pending" };
  const retry = error instanceof ApiError && error.passing ? () => setReply({ last }) : undefined;
  return { last, state: "outdated", fault: { ...faultOf(error, nameOf), retry } };
}
