import { route } from "./client";
import type { Terms } from "./courses";
import type { EditorHelp } from "./network";
import { request } from "./session";

export interface Settings extends Omit<Terms, "state" | "extended"> {
  title: string;
  exercises: { id: string; points: number }[];
  solutions: "full-marks" | "finished" | "closed" | "withheld" | "released";
  closesPractice: "none" | "exercises" | "all";
  closesLab: boolean;
  sameNumbers: boolean;
  editorHelp: EditorHelp;
}

export interface Assignment extends Settings {
  id: string;
  exercises: SetExercise[];
  extensions: (Extension & { student: string; name: string })[];
}

export interface SetExercise {
  id: string;
  points: number;
  title: string;
  /** The one in use. */
  version: number;
  latestVersion: number;
}

export interface Extension {
  dueAt?: string;
  extraAttempts: number;
  comment: string;
}

export interface Published {
  id: string;
  title: string;
}

/** The course's exercises that can be set. */
export async function fetchPublished(course: string): Promise<Published[]> {
  const { exercises } = await request<{ exercises: (Published & { version: number })[] }>(
    "GET",
    route`/courses/${course}/exercises`,
  );
  return exercises.filter(({ version }) => version > 0);
}

export function fetchAssignment(id: string): Promise<Assignment> {
  return request("GET", route`/assignments/${id}`);
}

export function createAssignment(course: string, settings: Settings): Promise<Assignment> {
  return request("POST", route`/courses/${course}/assignments`, settings);
}

export function saveAssignment(id: string, settings: Settings): Promise<Assignment> {
  return request("PUT", route`/assignments/${id}`, settings);
}

export function deleteAssignment(id: string): Promise<unknown> {
  return request("DELETE", route`/assignments/${id}`);
}

export function saveExtension(assignment: string, student: string, extension: Extension): Promise<unknown> {
  return request("PUT", route`/assignments/${assignment}/extensions/${student}`, extension);
}

export function withdrawExtension(assignment: string, student: string): Promise<unknown> {
  return request("DELETE", route`/assignments/${assignment}/extensions/${student}`);
}
