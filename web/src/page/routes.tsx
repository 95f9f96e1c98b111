import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Task } from "../api/task";

export function addressOf({ assignment, exercise, variant }: Task): string {
  return assignment === undefined
    ? `/practice/${encodeURIComponent(exercise)}${variant === undefined ? "" : `?variant=${variant}`}`
    : `/assignments/${encodeURIComponent(assignment)}/${encodeURIComponent(exercise)}`;
}

function taskInAddress(): Task | null {
  const [, kind, first, second] = location.pathname.split("/").map(decodeURIComponent);
  if (kind === "practice" && first) {
    return { exercise: first, variant: new URLSearchParams(location.search).get("variant") ?? undefined };
  }
  return kind === "assignments" && first && second ? { assignment: first, exercise: second } : null;
}

function labPageInAddress(): string | null {
  const [, kind, page = ""] = location.pathname.split("/");
  return kind === "lab" ? page : null;
}

/** The task in the address bar, or null on any other page. */
export function useRoute(): Task | null {
  return useAddress(taskInAddress);
}

/** The lab's page in the address bar: blank for its first, and null outside the lab. */
export function useLabPage(): string | null {
  return useAddress(labPageInAddress);
}

function useAddress<T>(read: () => T): T {
  const [place, setPlace] = useState(read);
  useEffect(() => {
    const follow = () => setPlace(read());
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  return place;
}

export function navigate(address: string) {
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  scrollTo(0, 0);
}

export function Link({ to, current, children }: { to: string; current?: boolean; children: ComponentChildren }) {
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  }
  return (
    <a href={to} aria-current={current ? "page" : undefined} onClick={follow}>
      {children}
    </a>
  );
}
