import type { ExerciseReport, Item } from "../api/insights";
import { Column, ScrollingTable } from "../page/ScrollingTable";
import { Markdown } from "../text/Markdown";
import { percent } from "../text/numbers";

const TOO_FEW = <span class="muted">too few</span>;
const ENOUGH_FOR_A_CORRELATION = 30;

export function ItemTable({ report: { items, begun, finished } }: { report: ExerciseReport }) {
  return (
    <section class="item-statistics" aria-label="Item statistics">
      <h2>Item statistics</h2>
      <ScrollingTable caption={`${begun} have begun, and ${finished} have full marks.`}>
        <thead>
          <tr>
            <Column>Part</Column>
            <Column>Answered</Column>
            <Column>Right at the first try</Column>
            <Column>Right in the end</Column>
            <Column>Tries to success</Column>
            <Column>Difficulty</Column>
            <Column>Discrimination</Column>
            <Column>Took a hint</Column>
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <Row key={item.part} item={item} />
          ))}
        </tbody>
      </ScrollingTable>
      <p class="help">
        Difficulty is the share of a part's points that a try loses, on average. Discrimination is the correlation of
        the first try with the student's other first tries: below 0.1 it does not tell strong from weak. “Too few” means
        under 10 answers, or 30 for discrimination.
      </p>
      <h3>Variants</h3>
      <HardVariants items={items} />
    </section>
  );
}

function Row({ item }: { item: Item }) {
  const { label, ask, answered, firstTry, succeeded, triesToSuccess, difficulty, discrimination, hinted } = item;
  const share = (count: number) => (difficulty === undefined ? `${count} of ${answered}` : percent(count / answered));
  return (
    <tr>
      <th scope="row" class="ask">
        ({label}) <Markdown inline text={ask} />
      </th>
      <td>{answered}</td>
      <td>{share(firstTry)}</td>
      <td>{share(succeeded)}</td>
      <td>
        {triesToSuccess?.toFixed(1) ?? (difficulty === undefined ? TOO_FEW : <span class="muted">few succeeded</span>)}
      </td>
      <td>{difficulty?.toFixed(2) ?? TOO_FEW}</td>
      <td>
        {discrimination?.toFixed(2).replace("-", "−") ??
          (answered < ENOUGH_FOR_A_CORRELATION ? TOO_FEW : <span class="muted">no spread</span>)}
      </td>
      <td>{hinted === undefined ? <span class="muted">no hints</span> : share(hinted)}</td>
    </tr>
  );
}

function HardVariants({ items }: { items: Item[] }) {
  const hard = items.flatMap(({ label, hardVariants = [] }) => hardVariants.map((group) => ({ label, ...group })));
  if (hard.length === 0) {
    return (
      <p class="muted">
        {items.some(({ hardVariants }) => hardVariants !== undefined)
          ? "No part is harder on some students' numbers than chance explains."
          : "Too few students have different numbers to tell whether some are unfairly hard."}
      </p>
    );
  }
  return (
    <ul class="examples">
      {hard.map(({ label, numbers, students, firstTry, others, othersFirstTry }) => (
        <li>
          <strong>({label}) is unfairly hard</strong> with <code>{numbers}</code>: {firstTry} of {students} were right
          at the first try, against {othersFirstTry} of the other {others}.
        </li>
      ))}
    </ul>
  );
}
