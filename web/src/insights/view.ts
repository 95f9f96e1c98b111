import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { AssignmentEntry } from "../api/courses";
import type { Scope } from "../api/insights";
import { inCourse } from "../page/routes";
import type { Change, Feed } from "./Feed";

export interface View {
  scope: Scope;
  assignments: AssignmentEntry[];
  feed: Feed;
}

export const InView = createContext<View | undefined>(undefined);

/** What the page is about, and its source of changes. */
export function useView(): View {
  const view = useContext(InView);
  if (!view) throw new Error("This belongs on the page of insights.");
  return view;
}

export interface Place {
  assignment: string;
  exercise: string;
  assignmentTitle: string;
  title: string;
}

export function placesIn({ scope, assignments }: View): Place[] {
  return assignments
    .flatMap(({ id, title: assignmentTitle, exercises }) =>
      exercises.map(({ id: exercise, title }) => ({ assignment: id, exercise, assignmentTitle, title })),
    )
    .filter((place) => touches(place, scope));
}

export function touches(change: Change, { assignment, exercise }: Omit<Scope, "course">): boolean {
  return (
    change === undefined ||
    ((assignment ?? change.assignment) === change.assignment && (exercise ?? change.exercise) === change.exercise)
  );
}

export function addressOfView({ course, assignment, exercise }: Scope, page = "insights"): string {
  return inCourse(course, page, ...[assignment, exercise].filter((id) => id !== undefined));
}
