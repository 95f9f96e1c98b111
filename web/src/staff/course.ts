import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { fetchCourses, type AssignmentEntry, type Course } from "../api/courses";
import { inCourse } from "../page/routes";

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

/** The address of the gradebook, showing one assignment. */
export function marksOf(course: string, assignment: string): string {
  return `${inCourse(course, "gradebook")}?assignment=${encodeURIComponent(assignment)}`;
}
