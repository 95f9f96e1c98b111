import { scaleLinear } from "d3-scale";
import { useRef, useState } from "preact/hooks";
import type { Line, Paper } from "../api/answers";
import type { Point } from "../api/solution";
import { BottomAxis, LeftAxis } from "../figures/Axes";
import { useWidth } from "../figures/useWidth";
import { figures } from "../text/numbers";

const HEIGHT = 400;
const TOP = 24;
const BOTTOM = HEIGHT - 44;
const LEFT = 54;

/** A press that moves less than this, in pixels, is a click. */
const STILL = 4;

export interface Trace {
  line: Line;
  /** By row; none for a row that cannot be drawn. */
  points: (Point | undefined)[];
  /** Stretches that the marking found wrong. */
  wrong: [Point, Point][];
}

interface Props {
  paper: Paper;
  traces: Trace[];
  /** The curve that is being drawn, if any is. */
  active?: Line;
  onAdd: (point: Point) => void;
  onMove: (row: number, point: Point) => void;
}

export function SquaredPaper({ paper, traces, active, onAdd, onMove }: Props) {
  const frame = useRef<HTMLElement>(null);
  const width = useWidth(frame);
  const [pointer, setPointer] = useState<Point>();
  const [drag, setDrag] = useState<{ row: number; x: number; y: number; moved: boolean }>();
  const dragged = useRef(false);

  const all = traces.flatMap((trace) => trace.points).filter((point) => point !== undefined);
  const heats = [0, paper.mostHeat, ...all.map((point) => point.heat)];
  const temperatures = [paper.coldest, paper.hottest, ...all.map((point) => point.temperature)];
  const right = width - 24;
  const x = scaleLinear([Math.min(...heats), Math.max(...heats)], [LEFT, right]).clamp(true);
  const y = scaleLinear([Math.min(...temperatures), Math.max(...temperatures)], [BOTTOM, TOP]).clamp(true);
  const at = (point: Point) => [x(point.heat), y(point.temperature)].join(" ");
  const temperatureTitle = paper.shifted ? "Shifted temperature, °C" : "Temperature, °C";

  function under(event: MouseEvent): Point {
    const box = frame.current?.getBoundingClientRect();
    const snap = (value: number, step: number) => Number((Math.round(value / step) * step).toPrecision(10)) + 0;
    return {
      heat: snap(x.invert(event.clientX - (box?.left ?? 0)), paper.heatStep),
      temperature: snap(y.invert(event.clientY - (box?.top ?? 0)), paper.temperatureStep),
    };
  }

  function follow(event: PointerEvent) {
    setPointer(under(event));
    if (drag && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) > STILL) setDrag({ ...drag, moved: true });
  }

  function release(event: PointerEvent) {
    if (drag?.moved) onMove(drag.row, under(event));
    dragged.current = drag?.moved ?? false;
    setDrag(undefined);
  }

  return (
    <figure ref={frame} class="paper">
      <svg
        role="img"
        aria-label={`${active ? "Your" : "The"} drawing: ${temperatureTitle}, against heat. Its points are in the table below.`}
        width="100%"
        height={HEIGHT}
        onPointerMove={follow}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
        onPointerLeave={() => setPointer(undefined)}
        onClick={(event) => active && !dragged.current && onAdd(under(event))}
      >
        {width > 0 && (
          <>
            <BottomAxis scale={x} title={`Heat, ${paper.heatUnit}`} at={BOTTOM} gridTo={TOP} />
            <LeftAxis scale={y} title={temperatureTitle} at={LEFT} gridTo={right} />
            {traces.map(({ line, points, wrong }) => {
              const shown = points.map((point, row) =>
                line === active && drag?.moved && drag.row === row ? (pointer ?? point) : point,
              );
              return (
                <g class={line}>
                  {wrong.map(([from, to]) => (
                    <path class="astray" d={`M${at(from)}L${at(to)}`} />
                  ))}
                  <polyline class="line" points={shown.flatMap((point) => (point ? at(point) : [])).join(" ")} />
                  {shown.map(
                    (point, row) =>
                      point && (
                        <g transform={`translate(${at(point)})`}>
                          <circle class="solid" r={line === active ? 4.5 : 2.5} />
                          {line === active && (
                            <circle
                              class="grip"
                              r={11}
                              onPointerDown={(event) => {
                                event.currentTarget.setPointerCapture(event.pointerId);
                                setDrag({ row, x: event.clientX, y: event.clientY, moved: false });
                              }}
                            />
                          )}
                        </g>
                      ),
                  )}
                </g>
              );
            })}
            {pointer && (
              <>
                <path class="crosshair" d={`M${LEFT} ${y(pointer.temperature)}H${x(pointer.heat)}V${BOTTOM}`} />
                <text x={right} y={14} text-anchor="end">
                  {figures(pointer.heat)} {paper.heatUnit}, {figures(pointer.temperature)} °C
                </text>
              </>
            )}
          </>
        )}
      </svg>
    </figure>
  );
}
