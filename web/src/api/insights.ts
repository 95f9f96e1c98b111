import { route } from "./client";
import { request, requestFile } from "./session";

/** A course's work, or only that on one assignment or one of its exercises. */
export interface Scope {
  course: string;
  assignment?: string;
  exercise?: string;
}

export interface Ranking {
  students: number;
  simulated: number;
  begun: number;
  uncounted: number;
  mistakes: RankedMistake[];
  concepts: Concept[];
}

export interface Counted {
  students: number;
  putRight: number;
}

export interface RankedMistake extends Counted {
  id: string;
  title: string;
  message: string;
  concept: string;
  submissions: number;
  /** How many had made it and not put it right then. */
  weekAgo: number;
}

export interface Concept extends Counted {
  id: string;
  title: string;
}

export interface Maker {
  id: string;
  name: string;
  submission: string;
}

export interface MistakeReport {
  students: (Maker & { putRight: boolean })[];
  exercises: { assignment: string; exercise: string; title: string; students: number }[];
  examples: { submission: string; exercise: string; label: string; answer?: string; right?: string }[];
  trend: { at: string; made: number; outstanding: number }[];
}

export interface Student {
  id: string;
  name: string;
  begun: boolean;
  concepts: Partial<Record<string, { made: number; putRight: number }>>;
}

export interface Roll {
  students: Student[];
  stuck: { student: string; assignment: string; exercise: string; attempts: number; best: number; spent: boolean }[];
  notBegun: { assignment: string; students: string[] }[];
}

export interface Activity {
  step: "hour" | "day" | "week";
  periods: { at: string; submissions: number; flawless: number }[];
}

export interface KeyWarning {
  part: string;
  label: string;
  strong: number;
  right: number;
  agreeing: number;
  answer?: string;
}

export interface NewMistake {
  part: string;
  formula: string;
  title: string;
  message: string;
}

export interface Cluster extends NewMistake {
  label: string;
  relation: string;
  sameNumbers: boolean;
  students: (Maker & { answer: string; right: string })[];
}

export interface Item {
  part: string;
  label: string;
  ask: string;
  answered: number;
  firstTry: number;
  succeeded: number;
  difficulty?: number;
  discrimination?: number;
  triesToSuccess?: number;
  hinted?: number;
  hardVariants?: { numbers: string; students: number; firstTry: number; others: number; othersFirstTry: number }[];
}

export interface Match {
  hot?: string;
  cold?: string;
  students: number;
  failed: number;
  faults: { id: string; title: string; students: number }[];
}

export interface MatchMap {
  part: string;
  label: string;
  students: number;
  hot: string[];
  cold: string[];
  matches: Match[];
  missed: Record<string, number>;
}

export interface ExerciseReport {
  assignment: string;
  exercise: string;
  title: string;
  begun: number;
  finished: number;
  warnings: KeyWarning[];
  clusters: Cluster[];
  items: Item[];
  networks: MatchMap[];
}

export interface OwnMistake {
  id: string;
  title: string;
  message: string;
  concept: string;
  times: number;
  exercises: number;
  putRight: boolean;
  submission: string;
  practice?: { id: string; title: string };
}

export type Table = "mistakes" | "students" | "items";

function within({ course, assignment, exercise }: Scope, path: string, more: Record<string, string> = {}): string {
  const query = new URLSearchParams({ ...(assignment && { assignment }), ...(exercise && { exercise }), ...more });
  return `${route`/courses/${course}/insights`}${path}?${query.toString()}`;
}

export function fetchRanking(scope: Scope): Promise<Ranking> {
  return request("GET", within(scope, "/mistakes"));
}

export function fetchMistake(scope: Scope, id: string): Promise<MistakeReport> {
  return request("GET", within(scope, route`/mistakes/${id}`));
}

export function fetchRoll(scope: Scope): Promise<Roll> {
  return request("GET", within(scope, "/students"));
}

export function fetchStudentMistakes(
  scope: Scope,
  student: string,
): Promise<{ mistakes: { title: string; exercise: string; putRight: boolean; submission: string }[] }> {
  return request("GET", within(scope, route`/students/${student}`));
}

export function fetchActivity(scope: Scope): Promise<Activity> {
  return request("GET", within(scope, "/activity"));
}

export function fetchReport(course: string, assignment: string, exercise: string): Promise<ExerciseReport> {
  return request("GET", route`/courses/${course}/insights/assignments/${assignment}/exercises/${exercise}`);
}

export function exportTable(scope: Scope, table: Table): Promise<Blob> {
  return requestFile(within(scope, "/export", { table }));
}

export function openEvents(course: string): EventSource {
  return new EventSource(route`/api/v1/courses/${course}/insights/events`);
}

export function nameMistake(
  { assignment, exercise }: ExerciseReport,
  mistake: NewMistake,
): Promise<{ version: number; note?: string }> {
  return request("POST", route`/assignments/${assignment}/exercises/${exercise}/mistakes`, mistake);
}

export function eraseSimulated(course: string): Promise<{ erased: number }> {
  return request("DELETE", route`/courses/${course}/simulated-students`);
}

export function fetchOwnMistakes(course: string): Promise<{ mistakes: OwnMistake[] }> {
  return request("GET", route`/courses/${course}/own-mistakes`);
}
