import type { RankedMistake, Ranking } from "../api/insights";
import { CheckField } from "../page/Field";
import { Bar, Legend } from "./Bars";
import { MistakeDetails } from "./MistakeDetails";
import { useKeptState } from "./place";
import { useFirst } from "./useFirst";

export function CommonMistakes({ ranking: { mistakes, concepts, begun } }: { ranking: Ranking }) {
  const [grouped, setGrouped] = useKeptState("grouped", false);
  const [opened, setOpened] = useKeptState<string[]>("opened", []);
  const [first, more] = useFirst(mistakes, 8, "mistakes");

  function toggle(id: string, open: boolean) {
    if (open !== opened.includes(id)) setOpened(open ? [...opened, id] : opened.filter((other) => other !== id));
  }

  const list = (shown: RankedMistake[]) => (
    <ol class="bars">
      {shown.map((mistake) => (
        <li key={mistake.id}>
          <details
            open={opened.includes(mistake.id)}
            onToggle={(event) => toggle(mistake.id, event.currentTarget.open)}
          >
            <summary>
              <Bar of={mistake} begun={begun}>
                <span class="title">{mistake.title}</span>
                <span class="detail">
                  {concepts.find(({ id }) => id === mistake.concept)?.title} · {trend(mistake)}
                </span>
              </Bar>
            </summary>
            {opened.includes(mistake.id) && <MistakeDetails mistake={mistake} />}
          </details>
        </li>
      ))}
    </ol>
  );

  return (
    <section aria-label="Common mistakes">
      <div class="page-head">
        <h2>Common mistakes</h2>
        {mistakes.length > 1 && <CheckField label="Group by concept" checked={grouped} onChange={setGrouped} />}
      </div>
      {mistakes.length === 0 ? <p>No mistake has been named yet.</p> : <Legend begun={begun} />}
      {grouped ? (
        concepts.map(({ id, title }) => (
          <div key={id}>
            <h3>{title}</h3>
            {list(mistakes.filter(({ concept }) => concept === id))}
          </div>
        ))
      ) : (
        <>
          {list(first)}
          {more}
        </>
      )}
    </section>
  );
}

function trend({ students, putRight, weekAgo }: RankedMistake): string {
  const left = students - putRight;
  const now = left === 0 ? "all have put it right" : `${left} still ${left === 1 ? "has" : "have"} it`;
  if (left === weekAgo) return left === 0 ? now : `${now}, as a week ago`;
  return `${now}, ${left > weekAgo ? "▲\u00a0up" : "▼\u00a0down"} from ${weekAgo} a week ago`;
}
