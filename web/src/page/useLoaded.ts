import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { isPassing, pauseMs } from "../api/patience";

/**
 * Loads once, and again on `reload`. The last value stays until a newer one comes. With `isFinal`, it also loads again
 * by itself, after a failure that may pass and after a value that is not final.
 */
export function useLoaded<T>(
  load: () => Promise<T>,
  isFinal?: (value: T) => boolean,
): { value?: T; failure?: string; reload: () => void } {
  const [state, setState] = useState<{ value?: T; failure?: string }>({});
  const [round, setRound] = useState(0);
  const reload = () => setRound((last) => last + 1);
  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    load().then(
      (value) => {
        if (!wanted) return;
        setState({ value });
        if (isFinal && !isFinal(value)) timer = setTimeout(reload, pauseMs(round));
      },
      (error: unknown) => {
        if (!wanted) return;
        setState(({ value }) => ({ value, failure: messageOf(error) }));
        if (isFinal && isPassing(error)) timer = setTimeout(reload, pauseMs(round, error));
      },
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [round]);
  return { ...state, reload };
}
