import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Task } from "../api/task";

const PRACTICE_VARIANTS = 999_999;

export function newVariant(): string {
  return String(1 + Math.floor(Math.random() * PRACTICE_VARIANTS));
}

export function addressOf({ assignment, exercise, variant }: Task): string {
  return assignment === undefined
    ? `/practice/${encodeURIComponent(exercise)}${variant === undefined ? "" : `?variant=${variant}`}`
    : `/assignments/${encodeURIComponent(assignment)}/${encodeURIComponent(exercise)}`;
}

export function addressOfSubmission(id: string): string {
  return `/submissions/${encodeURIComponent(id)}`;
}

/** An address within a course. */
export function inCourse(course: string, ...path: string[]): string {
  return ["/courses", ...[course, ...path].map(encodeURIComponent)].join("/");
}

export interface Place {
  path: string[];
  query: URLSearchParams;
  fragment: string;
}

function here(): Place {
  return {
    path: location.pathname.split("/").filter(Boolean).map(decodeURIComponent),
    query: new URLSearchParams(location.search),
    fragment: location.hash.slice(1),
  };
}

/** What the address bar held when it was last followed. */
export function usePlace(): Place {
  const [place, setPlace] = useState(here);
  useEffect(() => {
    const follow = () => setPlace(here());
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  return place;
}

export function taskAt({ path: [kind, first, second], query }: Place): Task | null {
  if (kind === "practice" && first) return { exercise: first, variant: query.get("variant") ?? undefined };
  return kind === "assignments" && first && second ? { assignment: first, exercise: second } : null;
}

/** With `replace`, the page that is left drops out of the history. */
export function navigate(address: string, how: "push" | "replace" = "push") {
  history[`${how}State`](null, "", address);
  dispatchEvent(new PopStateEvent("popstate"));
  scrollTo(0, 0);
}

interface LinkProps {
  to: string;
  current?: boolean;
  class?: string;
  /** For a link whose words make sense only where they stand. */
  label?: string;
  children: ComponentChildren;
}

export function Link({ to, current, class: style, label, children }: LinkProps) {
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  }
  return (
    <a href={to} class={style} aria-label={label} aria-current={current ? "page" : undefined} onClick={follow}>
      {children}
    </a>
  );
}
