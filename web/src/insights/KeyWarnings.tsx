import type { ExerciseReport } from "../api/insights";
import { inCourse, Link } from "../page/routes";
import { useView } from "./view";

export function KeyWarnings({ reports }: { reports: ExerciseReport[] }) {
  const { course } = useView().scope;
  return (
    <>
      {reports.flatMap(({ assignment, exercise, title, warnings }) =>
        warnings.map(({ part, label, strong, right, agreeing, answer }) => (
          <div class="failure doubt" key={`${assignment}/${exercise}/${part}`}>
            <strong>
              The key to ({label}) of {title} may be wrong.
            </strong>{" "}
            Of the {strong} students who did best on other parts, {right === 0 ? "none" : right} gave the key's answer
            at the first try
            {answer === undefined
              ? ", and hardly any have reached it since."
              : `, and ${agreeing} agree on another: ${answer.replace(/^The /, "the ")}.`}{" "}
            <Link to={inCourse(course, "exercises", exercise)}>Check the exercise</Link>, and{" "}
            <Link to={inCourse(course, "assignments", assignment, "regrade", exercise)}>regrade</Link> if you correct
            it.
          </div>
        )),
      )}
    </>
  );
}
