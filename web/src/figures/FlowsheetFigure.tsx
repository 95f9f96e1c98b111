import type { Flowsheet, Place, Shape } from "../api/flowsheet";
import { Arrow, type Position } from "./Arrow";
import { Figure } from "./Figure";
import { widthOf } from "./lettering";

const ROW = 74;
const TOP = 38;
const RADIUS = 15;
const LINE_HEIGHT = 14;
const LEAST_COLUMN = 88;
const BOLD = 1.15;

type Unit = Flowsheet["units"][number];

const OUTLINES: Partial<Record<Shape, string>> = {
  valve: "M-15 -10V10L15 -10V10Z",
  compressor: "M15 -15V15L-15 8V-8Z",
  vessel: "M-15 -9Q0 -21 15 -9V9Q0 21 -15 9Z",
};

const LETTERS: Partial<Record<Shape, string>> = { heater: "H", cooler: "C", mixer: "+" };

function Symbol({ shape }: { shape: Shape }) {
  const outline = OUTLINES[shape];
  return (
    <>
      {outline === undefined ? <circle class="shell" r={RADIUS} /> : <path class="shell" d={outline} />}
      {shape === "exchanger" && <path class="coil" d="M-15 0H-8L-4 -7 4 7 8 0H15" />}
      <text y={4.5} text-anchor="middle">
        {LETTERS[shape]}
      </text>
    </>
  );
}

/** Moves an end that lies on a unit back to the unit's rim. */
function toRim([x, y]: Position, [towardsX, towardsY]: Position): Position {
  const share = RADIUS / Math.hypot(towardsX - x, towardsY - y);
  return [x + share * (towardsX - x), y + share * (towardsY - y)];
}

/** Above the longest level stretch, or else beside the line. */
function Label({ text, points }: { text: string; points: Position[] }) {
  const stretches = points.slice(1).map((to, index) => ({ from: points[index] ?? to, to }));
  const across = ({ from, to }: (typeof stretches)[number]) => Math.abs(to[0] - from[0]);
  const chosen = stretches.reduce((best, next) => (across(next) > across(best) ? next : best));
  const [x, y] = [(chosen.from[0] + chosen.to[0]) / 2, (chosen.from[1] + chosen.to[1]) / 2];
  const lines = text.split("\n");
  const level = across(chosen) > 0;
  const first = level ? y - 8 - LINE_HEIGHT * (lines.length - 1) : Math.min(chosen.from[1], chosen.to[1]) + 10;
  return (
    <>
      {lines.map((line, index) => (
        <text x={level ? x : x + 7} y={first + LINE_HEIGHT * index} text-anchor={level ? "middle" : "start"}>
          {line}
        </text>
      ))}
    </>
  );
}

export function FlowsheetFigure({ flowsheet: { units, lines } }: { flowsheet: Flowsheet }) {
  const places = [...units.map((unit) => unit.at), ...lines.flatMap((line) => line.through)];
  const columns = Math.max(1, ...places.map((place) => place.column));
  const rows = Math.max(...places.map((place) => place.row));
  const unitAt = (place?: Place) => units.find(({ at }) => at.column === place?.column && at.row === place.row);

  function hasLine({ name, at }: Unit, side: "above" | "below"): boolean {
    return lines.some(({ through }) =>
      through.some(
        (place, index) =>
          place.column === at.column &&
          (side === "above" ? place.row < at.row : place.row > at.row) &&
          [through[index - 1], through[index + 1]].some((next) => unitAt(next)?.name === name),
      ),
    );
  }

  function draw(width: number) {
    const position = ({ column, row }: Place): Position => [4 + (column * (width - 28)) / columns, TOP + row * ROW];

    /** A name stands under its unit, beside any line there. */
    function nameplate(unit: Unit) {
      const side = !hasLine(unit, "below") ? 0 : unit.at.column > columns - 0.8 ? -1 : 1;
      const [x, length] = [7 * side, BOLD * widthOf(unit.name)];
      const from = position(unit.at)[0] + x + ((side - 1) * length) / 2;
      return { anchor: side === 0 ? "middle" : side < 0 ? "end" : "start", x, from, to: from + length } as const;
    }

    return (
      <>
        {lines.map(({ through, kind, label }) => {
          const points = through
            .map(position)
            .map((point, index, all) =>
              unitAt(through[index]) && (index === 0 || index === all.length - 1)
                ? toRim(point, all[index === 0 ? 1 : index - 1] ?? point)
                : point,
            );
          return (
            <g class={kind}>
              <Arrow kind={kind} through={points} />
              <Label text={label} points={points} />
            </g>
          );
        })}
        {units.map((unit) => {
          const { anchor, x, from, to } = nameplate(unit);
          const crowded = units.some((other) => {
            const plate = nameplate(other);
            const stays = hasLine(other, "above") || other.at.column < unit.at.column;
            return other !== unit && stays && other.at.row === unit.at.row && plate.from < to && from < plate.to;
          });
          return (
            <g transform={`translate(${position(unit.at).join(" ")})`}>
              <Symbol shape={unit.shape} />
              <text
                class="name"
                x={x}
                y={crowded && !hasLine(unit, "above") ? -RADIUS - 9 : RADIUS + 15}
                text-anchor={anchor}
              >
                {unit.name}
              </text>
            </g>
          );
        })}
      </>
    );
  }

  const nameOf = (place?: Place) => unitAt(place)?.name ?? "outside";
  return (
    <div class="scrolling" role="group" aria-label="Flowsheet" tabIndex={0}>
      <div class="flowsheet" style={{ minWidth: columns * LEAST_COLUMN }}>
        <Figure
          caption="The flowsheet. Hot streams are red and solid, and cold streams blue and dashed."
          description={lines
            .map(({ through, label }) => `From ${nameOf(through[0])} to ${nameOf(through.at(-1))}: ${label}`)
            .join(". ")}
          height={TOP + rows * ROW + 38}
          draw={draw}
        />
      </div>
    </div>
  );
}
