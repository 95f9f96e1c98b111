import type { ComponentChildren } from "preact";
import { useKeptState } from "./place";

/** The start of a long list, and the button that shows the rest. `list` tells it from others of the same things. */
export function useFirst<T>(all: T[], count: number, things: string, list = things): [T[], ComponentChildren] {
  const [whole, setWhole] = useKeptState(`all ${list}`, false);
  if (all.length <= count) return [all, null];
  return [
    whole ? all : all.slice(0, count),
    <div>
      <button type="button" class="quiet" onClick={() => setWhole(!whole)}>
        {whole ? `Show only the first ${count} ${things}` : `Show all ${all.length} ${things}`}
      </button>
    </div>,
  ];
}
