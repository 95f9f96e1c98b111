import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** The start of a long list, and the button that shows the rest. */
export function useFirst<T>(all: T[], count: number, things: string): [T[], ComponentChildren] {
  const [whole, setWhole] = useState(false);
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
