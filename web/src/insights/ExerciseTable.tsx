import type { ExerciseReport } from "../api/insights";
import { Link } from "../page/routes";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { counted, percent } from "../text/numbers";
import { addressOfView, useView } from "./view";

export function ExerciseTable({ reports }: { reports: ExerciseReport[] }) {
  const { scope, assignments } = useView();
  const begun = reports.filter((report) => report.begun > 0);
  if (begun.length === 0) return null;
  return (
    <section class="by-exercise" aria-label="Exercises">
      <h2>Exercises</h2>
      <ScrollingTable caption="Those that someone has begun. Each opens its item statistics.">
        <thead>
          <tr>
            <Column>Exercise</Column>
            <Column>Begun</Column>
            <Column>Full marks</Column>
            <Column>Parts right at the first try</Column>
          </tr>
        </thead>
        <tbody>
          {begun.map((report) => {
            const { assignment, exercise, items } = report;
            const sum = (count: "answered" | "firstTry") => items.reduce((total, item) => total + item[count], 0);
            return (
              <tr key={`${assignment}/${exercise}`}>
                <th scope="row">
                  <Link to={addressOfView({ course: scope.course, assignment, exercise })}>{report.title}</Link>
                  {scope.assignment === undefined && (
                    <span class="detail">{assignments.find(({ id }) => id === assignment)?.title}</span>
                  )}
                  {findings(report) !== "" && <span class="detail refused">Look at: {findings(report)}</span>}
                </th>
                <td>{report.begun}</td>
                <td>{report.finished}</td>
                <td>
                  {items.some(({ difficulty }) => difficulty !== undefined)
                    ? percent(sum("firstTry") / sum("answered"))
                    : `${sum("firstTry")} of ${sum("answered")}`}
                </td>
              </tr>
            );
          })}
        </tbody>
      </ScrollingTable>
    </section>
  );
}

function findings({ warnings, clusters, items, networks }: ExerciseReport): string {
  return [
    warnings.length > 0 && "the key",
    clusters.length > 0 && counted(clusters.length, "unnamed mistake"),
    items.some(({ hardVariants = [] }) => hardVariants.length > 0) && "unfair variants",
    networks.some(({ students }) => students > 0) && "the matches chosen",
  ]
    .filter(Boolean)
    .join(", ");
}
