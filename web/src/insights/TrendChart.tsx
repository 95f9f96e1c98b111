import type { MistakeReport } from "../api/insights";
import { Figure } from "../figures/Figure";
import { countScale, LEFT, TimeAxes, timeLabel } from "./axes";

const BOTTOM = 130;
const WITH_HOURS_MS = 4 * 86_400_000;

export function TrendChart({ trend }: { trend: MistakeReport["trend"] }) {
  const [first] = trend;
  const last = trend.at(-1);
  if (!first || !last || trend.length < 3) return null;
  const withHour = Date.parse(last.at) - Date.parse(first.at) < WITH_HOURS_MS;
  const y = countScale(last.made, BOTTOM);
  return (
    <Figure
      caption="The students who have made it (dotted), and those who have not put it right (solid)."
      description={`From ${timeLabel(first.at, withHour)} to ${timeLabel(last.at, withHour)}, ${last.made} made it. At most ${Math.max(...trend.map(({ outstanding }) => outstanding))} had it at once, and ${last.outstanding} have it now.`}
      height={BOTTOM + 26}
      draw={(width) => {
        const x = (index: number) => LEFT + ((width - LEFT - 2) * index) / (trend.length - 1);
        const line = (count: "made" | "outstanding") =>
          `M${trend.map((point, index) => `${x(index)} ${y(point[count])}`).join("L")}`;
        const times = trend.map(({ at }, index) => ({ label: timeLabel(at, withHour), x: x(index) }));
        return (
          <>
            <TimeAxes y={y} title="Students" width={width} times={times} />
            <path class="line made" d={line("made")} />
            <path class="line outstanding" d={line("outstanding")} />
          </>
        );
      }}
    />
  );
}
