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

/** The task in the address bar, or null for the list of exercises. */
export function useRoute(): Task | null {
  const [task, setTask] = useState(taskInAddress);
  useEffect(() => {
    const follow = () => setTask(taskInAddress());
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  return task;
}

export function navigate(address: string) {
  history.pushState(null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  scrollTo(0, 0);
}

export function Link({ to, children }: { to: string; children: ComponentChildren }) {
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  }
  return (
    <a href={to} onClick={follow}>
      {children}
    </a>
  );
}
