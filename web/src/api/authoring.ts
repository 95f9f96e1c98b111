import type { Guide } from "./network";
import { request } from "./session";
import type { Grade, Mistake, Problem, Reading } from "./sheet";
import type { Solution } from "./solution";

export interface ExerciseEntry {
  id: string;
  name: string;
  title: string;
  /** 0 until it is published. */
  version: number;
  unpublished: boolean;
  practice: boolean;
}

export interface StoredExercise extends ExerciseEntry {
  /** The draft. */
  source: string;
  serial: number;
  /** Newest first. */
  versions: { number: number; publishedAt?: string; author?: string; note: string }[];
  assignments: { id: string; title: string; version: number }[];
}

export interface Template {
  id: string;
  title: string;
  source: string;
}

export interface Fault {
  line?: number;
  field: string;
  cause: string;
}

/** YAML in which every scalar is text. */
export type Tree = string | Tree[] | { [key: string]: Tree };

export interface Offer {
  id: string;
  title: string;
  part: Record<string, unknown>;
}

export interface Named {
  name: string;
  unit: string;
  value?: number;
}

export interface Outline {
  givens: Named[];
  results: Named[];
  offers: Offer[];
}

export interface Trap {
  part: string;
  label: string;
  value: unknown;
  mistake: Mistake;
}

export interface Preview {
  faults: Fault[];
  notes: string[];
  outline?: Outline;
  problem?: Problem;
  hints?: Record<string, string[]>;
  guides?: Record<string, Guide>;
  solution?: Solution;
  traps?: Trap[];
}

export interface Check {
  faults: Fault[];
  notes: string[];
  variants: number;
  tests: number;
}

export interface KeyValue {
  part: string;
  label: string;
  cell?: string;
  typed: string;
  right?: string;
  finding: "right" | "wrong" | "follows" | "unreadable";
  cause: string;
  mistakes: Mistake[];
}

type Answers = Record<string, unknown>;

/** The authoring routes of one course. */
export function authoringApi(course: string) {
  const root = `/courses/${encodeURIComponent(course)}`;
  const get = <T>(path: string) => request<T>("GET", root + path);
  const post = <T>(path: string, body: object) => request<T>("POST", root + path, body);
  const at = (id: string) => `/exercises/${encodeURIComponent(id)}`;
  return {
    course,
    templates: () => get<{ templates: Template[]; included: Template[] }>("/templates"),
    list: async () => (await get<{ exercises: ExerciseEntry[] }>("/exercises")).exercises,
    create: (source: string) => post<StoredExercise>("/exercises", { source }),
    exercise: (id: string) => get<StoredExercise>(at(id)),
    version: async (id: string, number: number) =>
      (await get<{ source: string }>(`${at(id)}/versions/${number}`)).source,
    saveDraft: (id: string, source: string, serial: number) =>
      request<StoredExercise>("PUT", `${root}${at(id)}/draft`, { source, serial }),
    openPractice: (id: string, practice: boolean) =>
      request<StoredExercise>("PUT", `${root}${at(id)}/settings`, { practice }),
    publish: (id: string, source: string, note: string, base: number) =>
      post<{ check: Check; exercise: StoredExercise }>(`${at(id)}/versions`, { source, note, base }),
    remove: (id: string) => request<unknown>("DELETE", root + at(id)),
    uploadFigure: async (file: File) =>
      (await post<{ name: string }>(`/figures?name=${encodeURIComponent(file.name)}`, file)).name,
    preview: (source: string, variant: number) => post<Preview>("/preview", { source, variant }),
    marks: (source: string, variant: number, answers: Answers) =>
      post<Grade>("/preview/marks", { source, variant, answers }),
    reading: (source: string, part: string, text: string) => post<Reading>("/preview/reading", { source, part, text }),
    check: (source: string) => post<Check>("/preview/check", { source }),
    checkKey: async (source: string, variant: number, answers: Answers) =>
      (await post<{ values: KeyValue[] }>("/preview/key", { source, variant, answers })).values,
  };
}

export type AuthoringApi = ReturnType<typeof authoringApi>;
