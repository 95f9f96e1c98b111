import type { Activity } from "../api/insights";
import { Figure } from "../figures/Figure";
import { counted } from "../text/numbers";
import { countScale, LEFT, TimeAxes, timeLabel } from "./axes";

const BOTTOM = 170;
const WIDEST_BAR = 48;

export function ActivityChart({ activity: { step, periods } }: { activity: Activity }) {
  const [busiest] = [...periods].sort((a, b) => b.submissions - a.submissions);
  if (!busiest) return null;
  const total = periods.reduce((sum, { submissions }) => sum + submissions, 0);
  const label = (at: string) => timeLabel(at, step === "hour");
  const y = countScale(busiest.submissions, BOTTOM);
  return (
    <section aria-label="Submissions over time">
      <h2>Submissions over time</h2>
      <Figure
        caption={`${counted(total, "submission")}, by the ${step}. The solid part had a wrong answer.`}
        description={`Submissions in each ${step}. The most were ${busiest.submissions}, from ${label(busiest.at)}.`}
        height={BOTTOM + 26}
        draw={(width) => {
          const pitch = Math.min(WIDEST_BAR, (width - LEFT) / periods.length);
          const x = (index: number) => LEFT + pitch * (index + 0.5);
          const bar = (index: number, from: number, to: number) => ({
            x: x(index) - 0.4 * pitch,
            width: 0.8 * pitch,
            y: y(to),
            height: y(from) - y(to),
          });
          return (
            <>
              <TimeAxes
                y={y}
                title="Submissions"
                width={width}
                times={periods.map(({ at }, index) => ({ label: label(at), x: x(index) }))}
              />
              {periods.map(({ at, submissions, flawless }, index) => (
                <g key={at}>
                  <title>{`${label(at)}: ${submissions}, of which ${submissions - flawless} had a wrong answer`}</title>
                  <rect class="flawless" {...bar(index, submissions - flawless, submissions)} />
                  <rect class="flawed" {...bar(index, 0, submissions - flawless)} />
                </g>
              ))}
            </>
          );
        }}
      />
    </section>
  );
}
