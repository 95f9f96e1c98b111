import type { Roll } from "../api/insights";
import { inCourse, Link } from "../page/routes";
import { counted, percent } from "../text/numbers";
import { Names } from "./Names";
import { useFirst } from "./useFirst";
import { useView } from "./view";

export function NeedingHelp({ roll: { students, stuck, notBegun } }: { roll: Roll }) {
  const { scope, assignments } = useView();
  const names = new Map(students.map(({ id, name }) => [id, name]));
  const [first, more] = useFirst(stuck, 8, "cases");
  const set = (assignment: string) => assignments.find(({ id }) => id === assignment);
  const record = (assignment: string, student: string) =>
    inCourse(scope.course, "assignments", assignment, "students", student);
  if (students.length === 0) return null;

  return (
    <div class="columns">
      <section aria-label="Stuck">
        <h2>Stuck</h2>
        <p class="help">
          Three attempts with no better score, or none left and under half marks. The latest are first.
        </p>
        {stuck.length === 0 && <p class="muted">Nobody is stuck.</p>}
        <ul class="entries">
          {first.map(({ student, assignment, exercise, attempts, best, spent }) => (
            <li key={`${student}/${assignment}/${exercise}`}>
              <span>
                <Link to={record(assignment, student)}>{names.get(student)}</Link>
                <span class="detail">{set(assignment)?.exercises.find(({ id }) => id === exercise)?.title}</span>
              </span>
              <span>
                {percent(best)} after {counted(attempts, "attempt")}
                {spent && ", with none left"}
              </span>
            </li>
          ))}
        </ul>
        {more}
      </section>
      <section aria-label="Not begun">
        <h2>Not begun</h2>
        {notBegun.length === 0 && <p class="muted">Everyone has begun what is open.</p>}
        {notBegun.map(({ assignment, students: missing }) => (
          <details key={assignment} open={notBegun.length === 1}>
            <summary>
              {scope.exercise === undefined ? set(assignment)?.title : "This exercise"}:{" "}
              {counted(missing.length, "student")}
            </summary>
            <Names people={missing.map((id) => ({ id, name: names.get(id) ?? "", to: record(assignment, id) }))} />
          </details>
        ))}
      </section>
    </div>
  );
}
