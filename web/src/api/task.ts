import { withResending } from "./patience";
import { request } from "./session";
import type { Grade, Reading, Sheet } from "./sheet";
import type { Solution } from "./solution";

/** An exercise in an assignment, or in practice at a variant. */
export interface Task {
  exercise: string;
  assignment?: string;
  variant?: string;
}

function path({ assignment, exercise, variant }: Task, tail = ""): string {
  const scope = assignment === undefined ? "" : `/assignments/${encodeURIComponent(assignment)}`;
  const query = variant === undefined ? "" : `?variant=${encodeURIComponent(variant)}`;
  return `${scope}/exercises/${encodeURIComponent(exercise)}${tail}${query}`;
}

export async function fetchSheet(task: Task): Promise<Sheet> {
  const sheet = await request<Sheet>("GET", path(task));
  // Whatever was held back comes with the solution.
  if (sheet.standing && sheet.solutionWithheld === undefined) sheet.standing.terms.feedback = "full";
  return sheet;
}

export function fetchSolution(task: Task): Promise<Solution> {
  return request("GET", path(task, "/solution"));
}

export async function fetchHints(task: Task, part: string, count: number): Promise<string[]> {
  return (await request<{ hints: string[] }>("POST", path(task, "/hints"), { part, count })).hints;
}

export function fetchReading(task: Task, part: string, text: string): Promise<Reading> {
  return request("POST", path(task, "/reading"), { part, text });
}

/** Sending again is safe: the server stores one submission for one key. */
export function submit(task: Task, answers: Record<string, unknown>, idempotencyKey: string): Promise<Grade> {
  const headers = { "Idempotency-Key": idempotencyKey };
  const send = () =>
    task.assignment === undefined
      ? request<Grade>(
          "POST",
          path({ exercise: task.exercise }, "/practice"),
          { variant: Number(task.variant), answers },
          headers,
        )
      : request<Grade>("POST", path(task, "/submissions"), { answers }, headers);
  return withResending(send);
}
