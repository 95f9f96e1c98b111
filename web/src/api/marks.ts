import type { Extension } from "./assignments";
import { route } from "./client";
import type { FeedbackLevel, Mark, Terms } from "./courses";
import type { Member } from "./members";
import { request, requestFile } from "./session";
import type { Grade, Sheet, Submission } from "./sheet";
import type { Solution } from "./solution";

export interface Weighted {
  id: string;
  title: string;
  points: number;
}

export interface Gradebook {
  assignments: (Weighted & { exercises: Weighted[] })[];
  students: MarkedStudent[];
  /** How many of the students' submissions are stored and not yet marked. */
  waiting: number;
}

export interface MarkedStudent extends Member {
  marks: Record<string, { earned?: number; exercises: Record<string, Mark> }>;
  total: number;
}

export type ExportFormat = "csv" | "xlsx" | "canvas" | "moodle";

/** One student's work in one assignment. */
export interface StudentRecord {
  student: Member;
  title: string;
  terms: Terms;
  extension?: Extension;
  exercises: ExerciseRecord[];
  audit: AuditEntry[];
}

export interface ExerciseRecord extends Weighted {
  attempts: number;
  mark?: Mark;
  solutionSeenAt?: string;
  submissions: Submission[];
}

export interface AuditEntry {
  id: number;
  at: string;
  actor: string;
  student?: string;
  assignment?: string;
  exercise?: string;
  text: string;
  comment: string;
}

/** A submission, with the problem as it was shown then. */
export interface SubmittedSheet extends Pick<Sheet, "problem" | "guides"> {
  submission: Submission & { assignment?: string; exercise: string };
  student: { id: string; name: string };
  /** Practice has no course, assignment's title or zone. */
  course?: string;
  title?: string;
  timeZone?: string;
  feedback: FeedbackLevel;
  /** The gradings that regrades have replaced, oldest first. */
  history: (Grade & { replacedAt: string; comment: string })[];
}

/** The most entries that one request for the audit trail gives. */
export const AUDIT_PAGE = 200;

export function fetchGradebook(course: string): Promise<Gradebook> {
  return request("GET", route`/courses/${course}/gradebook`);
}

export function exportGradebook(course: string, format: ExportFormat): Promise<Blob> {
  return requestFile(route`/courses/${course}/gradebook/export?format=${format}`);
}

export function fetchRecord(assignment: string, student: string): Promise<StudentRecord> {
  return request("GET", route`/assignments/${assignment}/students/${student}`);
}

/** A null score lifts the override. */
export function saveOverride(
  { assignment, exercise, student }: { assignment: string; exercise: string; student: string },
  score: number | null,
  comment: string,
): Promise<unknown> {
  return request("PUT", route`/assignments/${assignment}/exercises/${exercise}/overrides/${student}`, {
    score,
    comment,
  });
}

export function fetchSubmission(id: string): Promise<Submission> {
  return request("GET", route`/submissions/${id}`);
}

export function fetchSubmissionKey(submission: string): Promise<Solution> {
  return request("GET", route`/submissions/${submission}/solution`);
}

export function fetchSubmittedSheet(submission: string): Promise<SubmittedSheet> {
  return request("GET", route`/submissions/${submission}/sheet`);
}

export async function fetchAudit(course: string, before?: number): Promise<AuditEntry[]> {
  const query = before === undefined ? "" : `?before=${before}`;
  return (await request<{ entries: AuditEntry[] }>("GET", route`/courses/${course}/audit` + query)).entries;
}
