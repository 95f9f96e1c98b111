import { request } from "./session";

export interface ExerciseEntry {
  id: string;
  name: string;
  title: string;
  /** 0 until it is published. */
  version: number;
  unpublished: boolean;
  practice: boolean;
}

const ofCourse = (course: string) => `/courses/${encodeURIComponent(course)}`;

export async function fetchExercises(course: string): Promise<ExerciseEntry[]> {
  return (await request<{ exercises: ExerciseEntry[] }>("GET", `${ofCourse(course)}/exercises`)).exercises;
}
