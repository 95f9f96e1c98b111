import type { Arrangement, Exchanger } from "../api/sheet";
import { Arrow, type Position } from "./Arrow";
import { Figure } from "./Figure";

const NAMES: Record<Arrangement, string> = {
  counterflow: "Counterflow",
  parallel: "Parallel flow",
  "shell-and-tube": "Shell and tube, with an even number of tube passes",
  "crossflow-unmixed": "Crossflow, both streams unmixed",
  "crossflow-hot-mixed": "Crossflow, the hot stream mixed",
  "crossflow-cold-mixed": "Crossflow, the cold stream mixed",
};

const HEIGHT = 150;
const HOT_Y = 55;
const COLD_Y = 95;

interface Course {
  line: Position[];
  inletLabel: Position;
  outletLabel: Position;
}

function coldCourse(arrangement: Arrangement, width: number): Course {
  const left: Position = [0, COLD_Y + 24];
  const right: Position = [width, COLD_Y + 24];
  const [middle, turn] = [width / 2, 0.42 * width];
  switch (arrangement) {
    case "counterflow":
      return {
        line: [
          [width, COLD_Y],
          [0, COLD_Y],
        ],
        inletLabel: right,
        outletLabel: left,
      };
    case "parallel":
      return {
        line: [
          [0, COLD_Y],
          [width, COLD_Y],
        ],
        inletLabel: left,
        outletLabel: right,
      };
    case "shell-and-tube":
      return {
        line: [
          [width, COLD_Y + 8],
          [turn, COLD_Y + 8],
          [turn, COLD_Y - 10],
          [width, COLD_Y - 10],
        ],
        inletLabel: [width, COLD_Y + 28],
        outletLabel: [width, COLD_Y - 19],
      };
    default:
      return {
        line: [
          [middle, HEIGHT],
          [middle, 0],
        ],
        inletLabel: [middle - 10, HEIGHT - 6],
        outletLabel: [middle - 10, 14],
      };
  }
}

export function ExchangerSketch({ exchanger }: { exchanger: Exchanger }) {
  const { arrangement, hotIn = "?", hotOut = "?", coldIn = "?", coldOut = "?" } = exchanger;

  function draw(width: number) {
    const cold = coldCourse(arrangement, width);
    return (
      <>
        <rect class="shell" x={0.37 * width} y={30} width={0.26 * width} height={90} rx={6} />
        <Arrow
          kind="hot"
          through={[
            [0, HOT_Y],
            [width, HOT_Y],
          ]}
        />
        <Arrow kind="cold" through={cold.line} />
        <g class="hot">
          <End at={[0, HOT_Y - 13]} text={`Hot in ${hotIn}`} />
          <End at={[width, HOT_Y - 13]} text={`Hot out ${hotOut}`} />
        </g>
        <g class="cold">
          <End at={cold.inletLabel} text={`Cold in ${coldIn}`} />
          <End at={cold.outletLabel} text={`Cold out ${coldOut}`} />
        </g>
      </>
    );
  }

  return (
    <Figure
      caption={`${NAMES[arrangement]}. The hot stream is solid and the cold stream dashed.`}
      description={`An exchanger. Hot in ${hotIn}, out ${hotOut}. Cold in ${coldIn}, out ${coldOut}.`.replaceAll(
        "?",
        "unknown",
      )}
      height={HEIGHT}
      draw={draw}
    />
  );
}

function End({ at: [x, y], text }: { at: Position; text: string }) {
  return (
    <text x={x} y={y} text-anchor={x === 0 ? "start" : "end"}>
      {text}
    </text>
  );
}
