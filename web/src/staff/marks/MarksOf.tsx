import { fetchGradebook } from "../../api/marks";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link } from "../../page/routes";
import { outOf } from "../../text/numbers";
import { useCourse } from "../course";

/** One student's line of the gradebook. */
export function MarksOf({ student }: { student: string }) {
  const course = useCourse();
  return (
    <Loaded load={() => fetchGradebook(course.id)}>
      {({ assignments, students }) =>
        assignments.length > 0 && (
          <>
            <h2>Marks</h2>
            <ul class="entries">
              {assignments.map(({ id, title, points }) => {
                const earned = students.find((each) => each.id === student)?.marks[id]?.earned;
                return (
                  <li>
                    <Link to={inCourse(course.id, "assignments", id, "students", student)}>{title}</Link>
                    <span>{earned === undefined ? "No mark" : outOf(earned, points)}</span>
                  </li>
                );
              })}
            </ul>
          </>
        )
      }
    </Loaded>
  );
}
