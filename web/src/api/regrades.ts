import { route } from "./client";
import { request } from "./session";

export interface Regrade {
  id: string;
  fromVersion: number;
  toVersion: number;
  givens: "as-seen" | "corrected";
  state: "previewing" | "ready" | "applying" | "applied";
  /** These two count submissions. */
  done: number;
  total: number;
  startedAt: string;
  comment?: string;
  changes?: Change[];
  failures?: { submission: string; name: string; cause: string }[];
}

export interface Change {
  student: string;
  name: string;
  before?: number;
  after?: number;
  overridden: boolean;
}

export interface Version {
  number: number;
  note: string;
}

/** What an exercise can be regraded by, newest first. */
export async function fetchVersions(course: string, exercise: string): Promise<Version[]> {
  return (await request<{ versions: Version[] }>("GET", route`/courses/${course}/exercises/${exercise}`)).versions;
}

const regradesOf = (assignment: string, exercise: string) =>
  route`/assignments/${assignment}/exercises/${exercise}/regrades`;

export function previewRegrade(
  assignment: string,
  exercise: string,
  choice: { version: number; givens: Regrade["givens"] },
): Promise<Regrade> {
  return request("POST", regradesOf(assignment, exercise), choice);
}

/** Newest first. */
export async function fetchRegrades(assignment: string, exercise: string): Promise<Regrade[]> {
  return (await request<{ regrades: Regrade[] }>("GET", regradesOf(assignment, exercise))).regrades;
}

export function fetchRegrade(id: string): Promise<Regrade> {
  return request("GET", route`/regrades/${id}`);
}

export function applyRegrade(id: string, comment: string): Promise<Regrade> {
  return request("POST", route`/regrades/${id}/apply`, { comment });
}
