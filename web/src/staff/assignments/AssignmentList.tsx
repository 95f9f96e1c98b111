import { deadline } from "../../courses/terms";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link } from "../../page/routes";
import { Title } from "../../page/Title";
import { counted, points } from "../../text/numbers";
import { zoneName } from "../../text/times";
import { assignmentsOf, useCourse } from "../course";
import { NextSteps } from "../NextSteps";

const STATES = { upcoming: "Not open yet", open: "Open", late: "Taking late work", closed: "Closed" };

export function AssignmentList() {
  const { id: course, role, timeZone } = useCourse();
  return (
    <div class="ledger narrow">
      <Loaded load={() => assignmentsOf(course)}>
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
              <ul class="entries">
                {assignments.map(({ id, title, terms, exercises, points: available }) => (
                  <li key={id}>
                    <span>
                      <Link to={inCourse(course, "assignments", id)}>{title}</Link>
                      <span class="detail">
                        {counted(exercises.length, "exercise")}, {points(available)}. {deadline(terms, timeZone)}
                      </span>
                    </span>
                    <span>{STATES[terms.state]}</span>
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
