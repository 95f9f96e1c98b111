import type { ComponentChildren } from "preact";
import type { MarkedStudent } from "../../api/marks";
import { inCourse, Link } from "../../page/routes";
import { ScrollingTable } from "../../page/ScrollingTable";
import { figures } from "../../text/numbers";
import { useCourse } from "../course";
import { byName, isSimulated } from "../people/people";
import { meanOf, type MarkColumn } from "./columns";

interface Props {
  columns: MarkColumn[];
  students: MarkedStudent[];
  /** A column's id or `name`, after a minus for the highest first. */
  sort: string;
  onSort: (sort: string) => void;
}

const MARK = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: false });

const shown = (earned?: number) => (earned === undefined ? "–" : MARK.format(earned));

export function MarkTable({ columns, students, sort, onSort }: Props) {
  const course = useCourse();
  const descending = sort.startsWith("-");
  const by = columns.find(({ id }) => id === sort.replace(/^-/, ""));
  const sign = descending ? -1 : 1;
  const rank = (student: MarkedStudent) => by?.cell(student).earned ?? -1;
  const rows = students.toSorted((one, other) =>
    by ? sign * (rank(one) - rank(other)) || byName(one, other) : sign * byName(one, other),
  );

  function heading(id: string, words: string, below?: ComponentChildren) {
    const sorted = id === (by?.id ?? "name");
    return (
      <th key={id} scope="col" aria-sort={sorted ? (descending ? "descending" : "ascending") : undefined}>
        <button type="button" class="quiet" onClick={() => onSort(sorted && !descending ? `-${id}` : id)}>
          {words}
          <span aria-hidden="true">{sorted && (descending ? "\u00a0▾" : "\u00a0▴")}</span>
        </button>
        <span class="unit">{below}</span>
      </th>
    );
  }

  function cell(student: MarkedStudent, column: MarkColumn) {
    const { earned, late, overridden } = column.cell(student);
    const label = `${earned === undefined ? "No mark" : shown(earned)}: ${student.name}, ${column.title}`;
    return (
      <td key={column.id}>
        {late && <abbr title="Late">L</abbr>} {overridden && <abbr title="Override">*</abbr>}{" "}
        {column.assignment === undefined ? (
          shown(earned)
        ) : (
          <Link to={inCourse(course.id, "assignments", column.assignment, "students", student.id)} label={label}>
            {shown(earned)}
          </Link>
        )}
      </td>
    );
  }

  return (
    <div class="gradebook">
      <ScrollingTable caption="Marks, in points">
        <thead>
          <tr>
            {heading("name", "Student")}
            {columns.map(({ id, title, points }) => heading(id, title, `of ${figures(points)}`))}
          </tr>
        </thead>
        <tbody>
          {rows.map((student) => (
            <tr key={student.id}>
              <th scope="row">
                <Link to={inCourse(course.id, "people", student.id)}>{student.name}</Link>{" "}
                <span class="detail">
                  {[student.studentNumber ?? (!isSimulated(student) && student.email), student.section]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </th>
              {columns.map((column) => cell(student, column))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Mean of the marks</th>
            {columns.map((column) => (
              <td>{shown(meanOf(column, students))}</td>
            ))}
          </tr>
        </tfoot>
      </ScrollingTable>
    </div>
  );
}
