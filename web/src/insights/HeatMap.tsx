import { Fragment } from "preact";
import { fetchStudentMistakes, type Concept, type Student } from "../api/insights";
import { Failure } from "../page/Failure";
import { addressOfSubmission, Link } from "../page/routes";
import { ScrollingTable } from "../page/ScrollingTable";
import { useKeptState } from "./place";
import { useFirst } from "./useFirst";
import { useFollowed } from "./useFollowed";
import { useView } from "./view";

const HOTTEST = 3;

export function HeatMap({ students, concepts }: { students: Student[]; concepts: Concept[] }) {
  const [by, setBy] = useKeptState<string | undefined>("concept", undefined);
  const [opened, setOpened] = useKeptState("student", "");
  const left = (student: Student, concept: string) => {
    const cell = student.concepts[concept];
    return cell ? cell.made - cell.putRight : 0;
  };
  const rows = students
    .filter(({ begun }) => begun)
    .map((student) => ({
      student,
      first: by === undefined ? 0 : left(student, by),
      made: Object.keys(student.concepts).length,
      all: concepts.reduce((sum, { id }) => sum + left(student, id), 0),
    }))
    .sort((a, b) => b.first - a.first || b.all - a.all || b.made - a.made);
  const [shown, more] = useFirst(rows, 20, "students");
  if (concepts.length === 0) return null;

  return (
    <section class="heat-map" aria-label="Students by concept">
      <h2>Students by concept</h2>
      <p class="help">Choose a concept to put its students first, or a student to see their mistakes.</p>
      <ScrollingTable caption="Mistakes not yet put right; ✓ where all have been.">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {concepts.map(({ id, title }) => (
              <th key={id} scope="col" aria-sort={id === by ? "descending" : undefined}>
                <button type="button" class="quiet" onClick={() => setBy(id === by ? undefined : id)}>
                  {title}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ student }) => (
            <Fragment key={student.id}>
              <tr>
                <th scope="row">
                  <button
                    type="button"
                    class="quiet"
                    aria-expanded={student.id === opened}
                    onClick={() => setOpened(student.id === opened ? "" : student.id)}
                  >
                    {student.name}
                  </button>
                </th>
                {concepts.map(({ id }) => {
                  const count = left(student, id);
                  return student.concepts[id] ? (
                    <td class={`heat-${Math.min(HOTTEST, count)}`}>{count || "✓"}</td>
                  ) : (
                    <td />
                  );
                })}
              </tr>
              {student.id === opened && (
                <tr>
                  <td colSpan={concepts.length + 1} class="own">
                    <MistakesOf student={student.id} />
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </ScrollingTable>
      {more}
    </section>
  );
}

function MistakesOf({ student }: { student: string }) {
  const { scope } = useView();
  const { value, failure } = useFollowed(() => fetchStudentMistakes(scope, student));
  return (
    <ul class="examples">
      {failure !== undefined && (
        <li>
          <Failure message={failure} />
        </li>
      )}
      {!value && failure === undefined && <li class="loading">Loading…</li>}
      {value?.mistakes.length === 0 && <li>None has been named.</li>}
      {value?.mistakes.map(({ title, exercise, putRight, submission }) => (
        <li>
          <Link to={addressOfSubmission(submission)}>{title}</Link>, in {exercise}
          {putRight && " (put right)"}
        </li>
      ))}
    </ul>
  );
}
