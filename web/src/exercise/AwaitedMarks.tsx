import { useEffect } from "preact/hooks";
import { fetchSubmission } from "../api/marks";
import type { Submission } from "../api/sheet";
import { useLoaded } from "../page/useLoaded";

/** Asks after a waiting submission until it has been marked or refused. It shows nothing itself. */
export function AwaitedMarks({ id, onSettled }: { id: string; onSettled: (submission: Submission) => void }) {
  const { value } = useLoaded(
    () => fetchSubmission(id),
    ({ pending }) => !pending,
  );
  useEffect(() => {
    if (value && !value.pending) onSettled(value);
  }, [value]);
  return null;
}
