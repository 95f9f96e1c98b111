import { useEffect, useState } from "preact/hooks";
import { ApiError, messageOf } from "../../api/client";
import { fetchRegrade, type Regrade } from "../../api/regrades";

const PAUSE_MS = 400;
const PAUSE_AFTER_FAILURE_MS = 3000;

export function isRunning({ state }: Regrade): boolean {
  return state === "previewing" || state === "applying";
}

/** Follows a regrade while the server works on it, through a restart too. `follow` begins again. */
export function useRegrade(id: string): { regrade?: Regrade; failure?: string; follow: (from?: Regrade) => void } {
  const [state, setState] = useState<{ regrade?: Regrade; failure?: string }>({});
  const [round, setRound] = useState(0);

  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout>;
    function ask() {
      fetchRegrade(id).then(
        (regrade) => {
          if (!wanted) return;
          setState({ regrade });
          if (isRunning(regrade)) timer = setTimeout(ask, PAUSE_MS);
        },
        (error: unknown) => {
          if (!wanted) return;
          setState(({ regrade }) => ({ regrade, failure: messageOf(error) }));
          if (error instanceof ApiError && error.passing) timer = setTimeout(ask, PAUSE_AFTER_FAILURE_MS);
        },
      );
    }
    ask();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [id, round]);

  function follow(from?: Regrade) {
    if (from) setState({ regrade: from });
    setRound((last) => last + 1);
  }

  return { ...state, follow };
}
