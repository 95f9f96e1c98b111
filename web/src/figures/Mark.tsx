import type { Position } from "./Arrow";
import { widthOf } from "./lettering";

const GAP = 9;
const LINE_HEIGHT = 13;
/** The ways from a ring to its label, the best first. */
const SIDES: Position[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

function holds({ left, right, top, bottom }: Box, [x, y]: Position): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** A point at every other pixel along a line. */
function along(line: Position[]): Position[] {
  return line.flatMap(([x, y], index) => {
    const [toX, toY] = line[index + 1] ?? [x, y];
    const steps = Math.max(1, Math.ceil(Math.hypot(toX - x, toY - y) / 2));
    return Array.from({ length: steps }, (_, step): Position => [
      x + ((toX - x) * step) / steps,
      y + ((toY - y) * step) / steps,
    ]);
  });
}

interface Props {
  at: Position;
  label: string;
  /** What the label should keep clear of. */
  lines: Position[][];
  within: Box;
}

/** A ring on a graph, with its label in the clearest place beside it. */
export function Mark({ at: [x, y], label, lines, within }: Props) {
  const width = widthOf(label);
  const ink = lines.flatMap(along);
  const places = [GAP, 2 * GAP, 3 * GAP].flatMap((gap) =>
    SIDES.map(([across, down]): Box => {
      const left = x + across * gap + ((across - 1) * width) / 2;
      const top = y + down * gap + ((down - 1) * LINE_HEIGHT) / 2;
      return { left, right: left + width, top, bottom: top + LINE_HEIGHT };
    }),
  );
  const clutter = (box: Box) =>
    holds(within, [box.left, box.top]) && holds(within, [box.right, box.bottom])
      ? ink.filter((point) => holds(box, point)).length
      : Infinity;
  const { left, bottom } = places.reduce((best, next) => (clutter(next) < clutter(best) ? next : best));
  return (
    <>
      <circle class="pinch" cx={x} cy={y} r={6} />
      <text x={left + width / 2} y={bottom - 2} text-anchor="middle">
        {label}
      </text>
    </>
  );
}
