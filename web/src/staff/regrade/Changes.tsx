import type { Change } from "../../api/regrades";
import { inCourse, Link } from "../../page/routes";
import { Column, ScrollingTable } from "../../page/ScrollingTable";
import { counted, figures, hundredths } from "../../text/numbers";
import { useCourse } from "../course";

const gain = ({ before = 0, after = 0 }: Change) => after - before;

export function changesInWords(changes: Change[], applied: boolean): string {
  const counting = changes.filter(({ overridden }) => !overridden);
  const up = counting.filter((change) => gain(change) > 0).length;
  const down = counting.filter((change) => gain(change) < 0).length;
  const held = changes.length - counting.length;
  const moves =
    up + down === 0
      ? `No mark ${applied ? "changed" : "would change"}.`
      : `${counted(up, "mark")} ${applied ? "went" : "would go"} up and ${down} down.`;
  return held === 0 ? moves : `${moves} ${counted(held, "override stands", "overrides stand")}.`;
}

/** Whose marks change, the greatest loss first. */
export function Changes({ changes, assignment, points }: { changes: Change[]; assignment: string; points: number }) {
  const course = useCourse();
  const inPoints = (score?: number) => (score === undefined ? "–" : hundredths(score * points));
  return changes.length === 0 ? null : (
    <div class="changes">
      <ScrollingTable caption={`Marks that change, in points of ${figures(points)}`}>
        <thead>
          <tr>
            {["Student", "Before", "After", "Change"].map((heading) => (
              <Column>{heading}</Column>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes
            .toSorted((one, other) => gain(one) - gain(other))
            .map((change) => (
              <tr key={change.student}>
                <th scope="row">
                  <Link to={inCourse(course.id, "assignments", assignment, "students", change.student)}>
                    {change.name}
                  </Link>
                  {change.overridden && <span class="detail">An override stands in place of this.</span>}
                </th>
                <td>{inPoints(change.before)}</td>
                <td>{inPoints(change.after)}</td>
                <td class={gain(change) < 0 ? "refused" : undefined}>
                  {gain(change) > 0 && "+"}
                  {inPoints(gain(change))}
                </td>
              </tr>
            ))}
        </tbody>
      </ScrollingTable>
    </div>
  );
}
