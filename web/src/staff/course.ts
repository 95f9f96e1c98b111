import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { fetchCourses, type AssignmentEntry, type Course } from "../api/courses";

export const InCourse = createContext<Course | undefined>(undefined);

/** The course whose pages these are, with the user's role in it. */
export function useCourse(): Course {
  const course = useContext(InCourse);
  if (!course) throw new Error("This page belongs in a course.");
  return course;
}

export async function assignmentsOf(course: string): Promise<AssignmentEntry[]> {
  return (await fetchCourses()).courses.find(({ id }) => id === course)?.assignments ?? [];
}
