/** The staff's pages of a course, by the word in their address. */
export const COURSE_TABS = {
  assignments: "Assignments",
  insights: "Insights",
  exercises: "Exercises",
  people: "People",
  gradebook: "Gradebook",
  platform: "Platform",
  audit: "Audit trail",
  settings: "Settings",
};
