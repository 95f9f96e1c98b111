import { useEffect, useState } from "preact/hooks";

/** Time for the opened mistakes to load, since they move what is below them. */
const SETTLE_MS = 250;

/** As `useState`, but kept with the browser's history, so that the way back from a student's work finds it again. */
export function useKeptState<T>(name: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => (kept()[name] as T | undefined) ?? initial);
  return [
    value,
    (next) => {
      keep(name, next);
      setValue(next);
    },
  ];
}

/** The browser cannot scroll back by itself, since the page is still empty when it tries. */
export function useKeptScroll(loaded: boolean) {
  const [top] = useState(() => kept().scroll as number | undefined);

  useEffect(() => {
    const note = () => keep("scroll", scrollY);
    addEventListener("click", note, { capture: true });
    return () => removeEventListener("click", note, { capture: true });
  }, []);

  useEffect(() => {
    if (!loaded || top === undefined) return;
    const timer = setTimeout(() => scrollTo(0, top), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [loaded]);
}

function kept(): Record<string, unknown> {
  return (history.state as Record<string, unknown> | null) ?? {};
}

function keep(name: string, value: unknown) {
  history.replaceState({ ...kept(), [name]: value }, "");
}
