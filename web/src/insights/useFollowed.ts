import { useEffect, useState } from "preact/hooks";
import { ApiError, messageOf } from "../api/client";
import { fetchReport, type ExerciseReport } from "../api/insights";
import type { Change } from "./Feed";
import { placesIn, touches, useView } from "./view";

const LEAST_REST_MS = 200;
const MOST_REST_MS = 600;
const RETRY_MS = 800;

interface Source {
  concerns: (change: Change) => boolean;
  load: () => Promise<void>;
}

/**
 * Loads each source, and again after every change that concerns it. One request runs at a time, however fast changes
 * come. Gives a failure for as long as any source's last load has failed.
 */
function useSources(sources: () => Source[]): string | undefined {
  const { feed } = useView();
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    const all = sources();
    const due = new Set(all);
    const failures = new Map<Source, string>();
    const state = { running: false, wanted: true };

    async function work() {
      state.running = true;
      // A source that is added again comes round again, after the others.
      for (const source of due) {
        if (!state.wanted) break;
        due.delete(source);
        const start = performance.now();
        try {
          await source.load();
          failures.delete(source);
        } catch (error) {
          failures.set(source, messageOf(error));
          if (error instanceof ApiError && error.passing) due.add(source);
        }
        setFailure([...failures.values()][0]);
        if (due.has(source)) {
          // A large class is slow to survey, and its submissions need the server more.
          const rest = Math.min(MOST_REST_MS, Math.max(LEAST_REST_MS, 3 * (performance.now() - start)));
          await new Promise((resolve) => setTimeout(resolve, failures.has(source) ? RETRY_MS : rest));
        }
      }
      state.running = false;
    }

    const stop = feed.listen((change) => {
      all.filter(({ concerns }) => concerns(change)).forEach((source) => due.add(source));
      if (!state.running) void work();
    });
    void work();
    return () => {
      state.wanted = false;
      stop();
    };
  }, []);

  return failure;
}

/** Something about the whole view, kept up to date. */
export function useFollowed<T>(load: () => Promise<T>): { value?: T; failure?: string } {
  const { scope } = useView();
  const [value, setValue] = useState<T>();
  const failure = useSources(() => [
    { concerns: (change) => touches(change, scope), load: () => load().then(setValue) },
  ]);
  return { value, failure };
}

/** The report on each exercise of the view, in order, as far as they have come. */
export function useReports(): { value: ExerciseReport[]; complete: boolean; failure?: string } {
  const view = useView();
  const places = placesIn(view);
  const [reports, setReports] = useState<Record<number, ExerciseReport>>({});
  const failure = useSources(() =>
    places.map((place, index) => ({
      concerns: (change) => touches(change, place),
      load: async () => {
        const report = await fetchReport(view.scope.course, place.assignment, place.exercise);
        setReports((last) => ({ ...last, [index]: report }));
      },
    })),
  );
  const value = Object.values(reports);
  return { value, complete: value.length === places.length, failure };
}
