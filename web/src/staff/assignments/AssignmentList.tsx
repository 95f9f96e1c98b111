import { deadline } from "../../courses/terms";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link } from "../../page/routes";
import { Title } from "../../page/Title";
import { counted, points } from "../../text/numbers";
import { zoneName } from "../../text/times";
import { assignmentsOf, marksOf, useCourse } from "../course";
import { NextSteps } from "../NextSteps";

const STATES = { upcoming: "Not open yet", open: "Open", late: "Taking late work", closed: "Closed" };

export function AssignmentList() {
  const { id: course, role, timeZone } = useCourse();
  return (
    <div class="ledger">
      <Loaded page="The list of assignments" load={() => assignmentsOf(course)}>
        {(assignments) =>
          assignments.length === 0 && role === "instructor" ? (
            <>
              <Title text="Three steps to the first assignment" />
              <NextSteps course={course} />
            </>
          ) : (
            <>
              <div class="page-head">
                <Title text="Assignments" />
                {role === "instructor" && (
                  <Link class="button" to={inCourse(course, "assignments", "new")}>
                    Set an assignment
                  </Link>
                )}
              </div>
              <ul class="entries assignments">
                {assignments.map(({ id, title, terms, exercises, points: available }) => (
                  <li key={id}>
                    <span>
                      <Link to={inCourse(course, "assignments", id)}>{title}</Link>
                      <span class="detail">
                        <b>{STATES[terms.state]}.</b> {counted(exercises.length, "exercise")}, {points(available)}.{" "}
                        {deadline(terms, timeZone)}
                      </span>
                    </span>

                    <Link to={marksOf(course, id)} label={`Marks: ${title}`}>
                      Marks
                    </Link>
                    <Link to={inCourse(course, "insights", id)} label={`Mistakes: ${title}`}>
                      Mistakes
                    </Link>
                  </li>
                ))}
              </ul>
              <p class="help">
                {assignments.length === 0 ? "None has been set yet." : `Times are in ${zoneName(timeZone)}.`}
              </p>
            </>
          )
        }
      </Loaded>
    </div>
  );
}
