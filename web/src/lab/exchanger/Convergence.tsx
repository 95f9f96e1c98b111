import { scaleLinear } from "d3-scale";
import type { Side } from "../../api/network";
import type { Iteration, Newton } from "../../api/solution";
import { BottomAxis, LeftAxis, type Scale } from "../../figures/Axes";
import { Figure } from "../../figures/Figure";
import { SIDES } from "../../network/paths";
import { NewtonSteps } from "../../solution/NewtonSteps";
import { dataOf, type DataColumn } from "../result/DataTable";
import { SaveTable } from "../result/Save";

const HEIGHT = 250;
const TOP = 12;
const BOTTOM = HEIGHT - 44;
const LEFT = 54;
/** In kW. A balance that closes exactly is drawn here, since zero has no logarithm. */
const LEAST_IMBALANCE = 1e-15;

const COLUMNS: DataColumn<Iteration>[] = [
  ["Step", "", (_, step) => step],
  ["Hot outlet", "°C", (state) => state.hotOutlet],
  ["Cold outlet", "°C", (state) => state.coldOutlet],
  ["Hot imbalance", "kW", (state) => state.hotImbalance],
  ["Cold imbalance", "kW", (state) => state.coldImbalance],
  ["Step length", "", (state, step) => (step > 0 ? state.damping : undefined)],
];

/** There are no half steps. */
function wholeTicks(scale: Scale): Scale {
  return Object.assign(scale.copy(), { ticks: (count = 5) => scale.ticks(2 * count).filter(Number.isInteger) });
}

interface GraphProps {
  caption: string;
  title: string;
  states: Iteration[];
  value: (state: Iteration, side: Side) => number;
}

function StepGraph({ caption, title, states, value }: GraphProps) {
  const values = states.flatMap((state) => SIDES.map((side) => value(state, side)));
  const y = scaleLinear([Math.min(...values) - 0.5, Math.max(...values) + 0.5], [BOTTOM, TOP]).nice(5);
  return (
    <Figure
      caption={caption}
      description={`${title}, against Newton's step. The table of steps has the numbers.`}
      height={HEIGHT}
      draw={(width) => {
        const x = scaleLinear([0, states.length - 1], [LEFT, width - 16]);
        return (
          <>
            <BottomAxis scale={wholeTicks(x)} title="Step" at={BOTTOM} gridTo={TOP} />
            <LeftAxis scale={y} title={title} at={LEFT} gridTo={width - 16} />
            {SIDES.map((side) => {
              const points = states.map((state, step) => [x(step), y(value(state, side))]);
              return (
                <g class={side}>
                  <polyline class="line" points={points.join(" ")} />
                  {points.map(([cx, cy]) => (
                    <circle class="solid" cx={cx} cy={cy} r={3} />
                  ))}
                </g>
              );
            })}
          </>
        );
      }}
    />
  );
}

export function Convergence({ newton }: { newton: Newton }) {
  if (newton.iterations.length === 0) return <p>There is nothing to iterate: the outlets follow at once.</p>;
  const states = [newton.start, ...newton.iterations];
  return (
    <>
      <div class="abreast">
        <StepGraph
          caption="Outlets at each step: hot solid, cold dashed."
          title="Outlet, °C"
          states={states}
          value={(state, side) => state[`${side}Outlet`]}
        />
        <StepGraph
          caption="Convergence: near the end, each step about doubles the correct digits."
          title="log₁₀ |imbalance in kW|"
          states={states}
          value={(state, side) => Math.log10(Math.max(LEAST_IMBALANCE, Math.abs(state[`${side}Imbalance`])))}
        />
      </div>
      <SaveTable name="Newton's steps" data={() => dataOf(COLUMNS, states)}>
        <NewtonSteps newton={newton} />
      </SaveTable>
    </>
  );
}
