import type { ComponentChildren } from "preact";
import { Failure } from "./Failure";
import { Unavailable } from "./Unavailable";
import { useLoaded } from "./useLoaded";

interface Props<T> {
  load: () => Promise<T>;
  /** What it is called, if it is a whole page. A failure then has a heading and a way back. */
  page?: string;
  children: (value: T, reload: () => void) => ComponentChildren;
}

export function Loading() {
  return <p class="loading">Loading…</p>;
}

/** Shows its children once their data have come. */
export function Loaded<T>({ load, page, children }: Props<T>) {
  const { value, failure, reload } = useLoaded(load);
  if (value === undefined) {
    return failure === undefined ? <Loading /> : <NotLoaded page={page} reason={failure} retry={reload} />;
  }
  return (
    <>
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {children(value, reload)}
    </>
  );
}

/** Code that is fetched only when it is shown. */
export function Lazy<T>({ load, page, children }: Props<T>) {
  const { value, failure, reload } = useLoaded(load);
  if (value !== undefined) return <>{children(value, reload)}</>;
  if (failure === undefined) return <Loading />;
  // A browser remembers a failed import, so only a reload tries again.
  const reason = `${page ?? "A part of this page"} could not be loaded. Check your connection.`;
  return <NotLoaded page={page} reason={reason} retry={() => location.reload()} />;
}

function NotLoaded({ page, reason, retry }: { page?: string; reason: string; retry: () => void }) {
  return page === undefined ? (
    <Failure message={reason} retry={retry} />
  ) : (
    <Unavailable title={`${page} did not open`} reason={reason} retry={retry} />
  );
}
