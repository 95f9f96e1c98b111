import { useState } from "preact/hooks";
import type { Line, TableForm } from "../api/answers";
import type { Point } from "../api/solution";
import { CellGrid } from "./CellGrid";
import { type Cells, cellsOf, field as fieldOf, isEmpty, parsed, withoutEmptyEnd } from "./cells";
import type { CurveProps } from "./CurveField";
import { placeFor, pointOf } from "./plotted";
import { SquaredPaper, type Trace } from "./SquaredPaper";

const NAMES: Record<Line, string> = { hot: "Hot curve", cold: "Cold curve", grand: "Grand composite curve" };
const MOST_POINTS = 100;

export function CurveEditor({ field, paper, format }: CurveProps) {
  const { part, text, markedText, grade, onInput } = field;
  const [active, setActive] = useState<Line>(paper.lines[0] ?? "grand");
  const [earlier, setEarlier] = useState<string[]>([]);

  function rowsOf(json: string, line: Line): Cells {
    const answer = parsed(json);
    const alone = paper.lines.length === 1 && (Array.isArray(answer) || typeof answer === "string");
    return cellsOf(alone ? answer : fieldOf(answer, line), ["heat", "temperature"]);
  }

  function trace(line: Line): Trace {
    const rows = rowsOf(text, line);
    const unchanged = JSON.stringify(rows) === JSON.stringify(rowsOf(markedText, line));
    const marked = unchanged ? grade?.curve?.lines.find((drawn) => drawn.line === line) : undefined;
    const read = [...(marked?.points ?? [])];
    return {
      line,
      points: rows.map((row) => (marked && !isEmpty(row) ? read.shift() : pointOf(row, format))),
      wrong: (marked?.wrongSegments ?? []).map((first) => marked?.points.slice(first, first + 2) as [Point, Point]),
    };
  }

  const traces = paper.lines.map(trace);
  const rows = rowsOf(text, active);
  const points = traces.find((each) => each.line === active)?.points ?? [];

  function change(next: Cells) {
    const lines = paper.lines.map(
      (line) => [line, withoutEmptyEnd(line === active ? next : rowsOf(text, line))] as const,
    );
    setEarlier([...earlier.slice(-99), text]);
    onInput?.(lines.every(([, cells]) => cells.length === 0) ? "" : JSON.stringify(Object.fromEntries(lines)));
  }

  function asRow({ heat, temperature }: Point): string[] {
    return cellsOf([[heat, temperature]], ["heat", "temperature"]).flat();
  }

  function add(point: Point) {
    const taken = points.some((other) => other?.heat === point.heat && other.temperature === point.temperature);
    if (!taken && rows.length < MOST_POINTS) change(rows.toSpliced(placeFor(points, point), 0, asRow(point)));
  }

  function undo() {
    onInput?.(earlier.at(-1) ?? text);
    setEarlier(earlier.slice(0, -1));
  }

  const form: TableForm = {
    labels: [],
    rows: 2,
    columns: [
      { id: "heat", heading: "Heat", unit: paper.heatUnit, ofInterval: false },
      {
        id: "temperature",
        heading: paper.shifted ? "Shifted temperature" : "Temperature",
        unit: "°C",
        ofInterval: false,
      },
    ],
  };

  return (
    <>
      <div class="curve-tools">
        {onInput && paper.lines.length > 1 && (
          <span class="choices" role="radiogroup" aria-label="The curve to draw">
            {paper.lines.map((line) => (
              <label class={line}>
                <input
                  type="radio"
                  name={`line-${part.id}`}
                  checked={line === active}
                  onChange={() => setActive(line)}
                />
                {NAMES[line]}
              </label>
            ))}
          </span>
        )}
        {onInput && (
          <>
            <button type="button" class="quiet" disabled={earlier.length === 0} onClick={undo}>
              Undo
            </button>
            <button type="button" class="quiet" disabled={rows.length === 0} onClick={() => change([])}>
              Clear
            </button>
          </>
        )}
      </div>
      <SquaredPaper
        paper={paper}
        traces={traces}
        active={onInput && active}
        onAdd={add}
        onMove={(row, point) => change(rows.with(row, asRow(point)))}
      />
      <p class="advice">
        {onInput && "Click or tap to add a corner, and drag to move one. Or type or paste the points below."}
        {traces.some((each) => each.wrong.length > 0) && " The shaded stretches have a wrong slope or span."}
        {onInput &&
          rows.some((row, index) => row.every((cell) => cell !== "") && !points[index]) &&
          " A point with a unit or a sum is drawn once it is checked."}
      </p>
      {(onInput ? [active] : paper.lines).map((line) => (
        <details class="typed-points">
          <summary>The points of the {NAMES[line].toLowerCase()}</summary>
          <CellGrid
            name={`${NAMES[line]} of part ${part.label}`}
            form={form}
            cells={rowsOf(text, line)}
            mostRows={MOST_POINTS}
            onChange={onInput && change}
          />
        </details>
      ))}
    </>
  );
}
