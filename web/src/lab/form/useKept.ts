import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { keep, recall } from "../../exercise/storage";

/** Whose inputs are kept, and who is told if the browser refuses them. */
export const Shelf = createContext<{ owner: string; onRefusal?: () => void }>({ owner: "" });

/** State that outlasts a reload and follows other tabs. `revive` makes a sound value of whatever was stored. */
export function useKept<T>(name: string, revive: (stored: unknown) => T): [T, (value: T) => void] {
  const { owner, onRefusal } = useContext(Shelf);
  const key = `lab/${owner}/${name}`;
  const [value, setValue] = useState(() => revive(recall(key)));
  useEffect(() => {
    const follow = (event: StorageEvent) => {
      if (event.key?.endsWith(key)) setValue(revive(recall(key)));
    };
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, [key]);
  return [
    value,
    (next) => {
      setValue(next);
      if (!keep(key, next)) onRefusal?.();
    },
  ];
}

/** The texts of `start`, but for those that `stored` has too. */
export function textsOver<K extends string>(start: Record<K, string>, stored: unknown): Record<K, string> {
  const found = Object.entries(stored ?? {}).filter(([key, text]) => key in start && typeof text === "string");
  return { ...start, ...Object.fromEntries(found) };
}
