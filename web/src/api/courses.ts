import { route } from "./client";
import type { EditorHelp } from "./network";
import { request } from "./session";

export type Role = "student" | "assistant" | "instructor";
export type FeedbackLevel = "full" | "verdicts" | "none";

export interface Course {
  id: string;
  title: string;
  role: Role;
  timeZone: string;
  joinCode?: string;
}

export interface CourseContents extends Course {
  assignments: AssignmentEntry[];
  practice: { id: string; title: string; bestScore?: number }[];
  /** Why some exercises are missing from `practice`. */
  practiceClosed?: string;
}

export interface AssignmentEntry {
  id: string;
  title: string;
  editorHelp: EditorHelp;
  terms: Terms;
  points: number;
  earned?: number;
  exercises: { id: string; title: string; points: number; attempts: number; mark?: Mark }[];
}

/** What holds for one student, with any extension. */
export interface Terms {
  state: "upcoming" | "open" | "late" | "closed";
  opensAt?: string;
  dueAt?: string;
  lateUntil?: string;
  lateCredit?: number;
  attemptLimit?: number;
  counts: "best" | "last";
  hintCost: number;
  feedback: FeedbackLevel;
  extended: boolean;
}

export interface Mark {
  score: number;
  /** The one that counts. */
  submission?: string;
  late: boolean;
  /** Given only with an override. */
  comment?: string;
}

/** Where a student stands in one exercise of an assignment. */
export interface Standing {
  title: string;
  timeZone: string;
  terms: Terms;
  points: number;
  attempts: number;
  mark?: Mark;
  /** Why no more can be sent. */
  closed?: string;
  /** The parts that were unreadable, and can be sent again at no cost. */
  mendable: string[];
  /** Whether the exercise has had a new version since their last attempt. */
  corrected: boolean;
}

export function fetchCourses(): Promise<{ courses: CourseContents[]; labClosed?: string }> {
  return request("GET", "/courses");
}

export function fetchCourse(id: string): Promise<Course> {
  return request("GET", route`/courses/${id}`);
}

/** Without an id, it makes a new course. */
export function saveCourse(id: string | undefined, settings: Pick<Course, "title" | "timeZone">): Promise<Course> {
  return id === undefined ? request("POST", "/courses", settings) : request("PUT", route`/courses/${id}`, settings);
}

export function changeJoinCode(id: string, change: "renew" | "withdraw"): Promise<Course> {
  return request(change === "renew" ? "POST" : "DELETE", route`/courses/${id}/join-code`);
}
