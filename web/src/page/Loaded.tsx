import type { ComponentChildren } from "preact";
import { Failure } from "./Failure";
import { useLoaded } from "./useLoaded";

interface Props<T> {
  load: () => Promise<T>;
  children: (value: T, reload: () => void) => ComponentChildren;
}

/** Shows its children once their data have come. */
export function Loaded<T>({ load, children }: Props<T>) {
  const { value, failure, reload } = useLoaded(load);
  return (
    <>
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {value === undefined ? failure === undefined && <p class="loading">Loading…</p> : children(value, reload)}
    </>
  );
}

/** Code that is fetched only when its page is opened. */
export function Lazy<T>({ what = "This page", load, children }: Props<T> & { what?: string }) {
  const { value, failure, reload } = useLoaded(load);
  // A browser remembers a failed import, so only a reload tries again.
  if (failure !== undefined)
    return <Failure message={`${what} could not be loaded.`} retry={() => location.reload()} />;
  return <>{value === undefined ? <p class="loading">Loading…</p> : children(value, reload)}</>;
}
