import { request } from "./session";

export interface Course {
  id: string;
  title: string;
  assignments: { id: string; title: string; exercises: Entry[] }[];
  practice: Entry[];
}

export interface Entry {
  id: string;
  title: string;
  bestScore?: number;
}

export async function fetchCourses(): Promise<Course[]> {
  return (await request<{ courses: Course[] }>("GET", "/courses")).courses;
}
