import { fetchCourses } from "../api/courses";
import { Loaded } from "../page/Loaded";
import { Link } from "../page/routes";
import { Unavailable } from "../page/Unavailable";
import { zoneName } from "../text/times";
import { Assigned } from "./Contents";

/** One assignment by itself, which is where a learning platform's link leads. */
export function AssignmentHome({ id }: { id: string }) {
  return (
    <Loaded page="This assignment" load={fetchCourses}>
      {({ courses }) => {
        const course = courses.find(({ assignments }) => assignments.some((each) => each.id === id));
        const assignment = course?.assignments.find((each) => each.id === id);
        return course && assignment ? (
          <div class="courses column">
            <p class="eyebrow">
              <Link to="/">All exercises</Link> › {course.title}
            </p>
            <Assigned assignment={assignment} course={course} alone />
            {(assignment.terms.dueAt ?? assignment.terms.opensAt) !== undefined && (
              <p class="help">Deadlines are in {zoneName(course.timeZone)}.</p>
            )}
          </div>
        ) : (
          <Unavailable title="This assignment did not open" reason="It is in none of your courses." />
        );
      }}
    </Loaded>
  );
}
