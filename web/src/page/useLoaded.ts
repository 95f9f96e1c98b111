import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../api/client";

/** Loads once, and again on `reload`. The last value stays until a newer one comes. */
export function useLoaded<T>(load: () => Promise<T>): { value?: T; failure?: string; reload: () => void } {
  const [state, setState] = useState<{ value?: T; failure?: string }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setState({ value }),
      (error: unknown) => wanted && setState(({ value }) => ({ value, failure: messageOf(error) })),
    );
    return () => {
      wanted = false;
    };
  }, [round]);
  return { ...state, reload: () => setRound((last) => last + 1) };
}
