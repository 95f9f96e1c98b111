import { useState } from "preact/hooks";
import type { Concept, Student } from "../api/insights";
import { inCourse, Link } from "../page/routes";
import { ScrollingTable } from "../page/ScrollingTable";
import { useFirst } from "./useFirst";
import { useView } from "./view";

const HOTTEST = 3;

export function HeatMap({ students, concepts }: { students: Student[]; concepts: Concept[] }) {
  const { course, assignment } = useView().scope;
  const [by, setBy] = useState<string>();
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
      <ScrollingTable caption="Mistakes not yet put right; ✓ where all have been. Choose a concept to put its students first.">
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
            <tr key={student.id}>
              <th scope="row">
                <Link
                  to={
                    assignment === undefined
                      ? inCourse(course, "people", student.id)
                      : inCourse(course, "assignments", assignment, "students", student.id)
                  }
                >
                  {student.name}
                </Link>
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
          ))}
        </tbody>
      </ScrollingTable>
      {more}
    </section>
  );
}
