import { useEffect } from "preact/hooks";
import { useLoaded } from "../page/useLoaded";
import { assignmentsOf } from "../staff/course";
import type { Feed } from "./Feed";

/** A course's assignments, fetched again when work comes in on one that is new. */
export function useAssignments(course: string, feed: Feed) {
  const loaded = useLoaded(() => assignmentsOf(course));
  useEffect(
    () =>
      feed.listen((change) => {
        const known = loaded.value?.some(
          ({ id, exercises }) => id === change?.assignment && exercises.some(({ id }) => id === change.exercise),
        );
        if (known === false) loaded.reload();
      }),
    [loaded.value],
  );
  return loaded;
}
