import { scaleLinear } from "d3-scale";
import type { PlotData, Series } from "../api/plot";
import { figures } from "../text/numbers";
import type { Position } from "./Arrow";
import { BottomAxis, LeftAxis, type Scale } from "./Axes";
import { Figure } from "./Figure";
import { widthOf } from "./lettering";
import { Mark } from "./Mark";

const HEIGHT = 320;
const TOP = 14;
const BOTTOM = HEIGHT - 44;
const LEGEND_ROW = 18;
const LEGEND_LINE = 36;

function scaleFor(values: number[], range: [number, number]): Scale {
  const [least, most] = values.length === 0 ? [0, 1] : [Math.min(...values), Math.max(...values)];
  const room = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 1;
  return scaleLinear([least - room, most + room], range).nice();
}

/** A student's `own` line is drawn so that another shows through it. */
export interface Traced extends Series {
  own?: boolean;
}

function inkOf({ pen, own }: Traced): string {
  return `pen ${pen}${own ? " own" : ""}`;
}

function Trace({ series, x, y }: { series: Traced; x: Scale; y: Scale }) {
  const { pen, points } = series;
  return (
    <g class={inkOf(series)}>
      {pen === "dots" ? (
        points.map((point) => <circle class="solid" cx={x(point.x)} cy={y(point.y)} r={3.5} />)
      ) : (
        <polyline class="line" points={points.map((point) => [x(point.x), y(point.y)]).join(" ")} />
      )}
    </g>
  );
}

export function Plot({ plot: { caption, xTitle, yTitle, series, marks = [] } }: { plot: PlotData }) {
  const points = [...series.flatMap((each) => each.points), ...marks];
  const named = series.length > 1 ? series.filter((each) => each.name !== "") : [];
  const y = scaleFor(
    points.map((point) => point.y),
    [BOTTOM, TOP],
  );
  const left = 30 + Math.max(...y.ticks().map((tick) => widthOf(figures(tick))));
  const entryWidth = LEGEND_LINE + Math.max(0, ...named.map(({ name }) => widthOf(name))) + 16;
  const abreast = (width: number) => Math.max(1, Math.floor(width / entryWidth));

  function draw(width: number) {
    const right = width - 24;
    const x = scaleFor(
      points.map((point) => point.x),
      [left, right],
    );
    const lines = series.flatMap(({ pen, points }) => {
      const line = points.map((point): Position => [x(point.x), y(point.y)]);
      return pen === "dots" ? line.map((dot) => [dot]) : [line];
    });
    const within = { left, right: width, top: 0, bottom: BOTTOM };
    return (
      <>
        <BottomAxis scale={x} title={xTitle} at={BOTTOM} gridTo={TOP} />
        <LeftAxis scale={y} title={yTitle} at={left} gridTo={right} />
        {series.map((each) => (
          <Trace series={each} x={x} y={y} />
        ))}
        {marks.map((mark) => (
          <Mark at={[x(mark.x), y(mark.y)]} label={mark.label} lines={lines} within={within} />
        ))}
        {named.map((each, index) => (
          <g
            transform={`translate(${(index % abreast(width)) * entryWidth} ${HEIGHT + 10 + LEGEND_ROW * Math.floor(index / abreast(width))})`}
          >
            <g class={inkOf(each)}>
              {each.pen === "dots" ? <circle class="solid" cx={16} r={3.5} /> : <path class="line" d="M2 0H30" />}
            </g>
            <text x={LEGEND_LINE} y={4}>
              {each.name}
            </text>
          </g>
        ))}
      </>
    );
  }

  return (
    <Figure
      caption={caption}
      description={`${yTitle}, against ${xTitle}. ${[...named.map((each) => each.name), ...marks.map((mark) => mark.label)].join(", ")}`}
      height={(width) => HEIGHT + LEGEND_ROW * Math.ceil(named.length / abreast(width))}
      draw={draw}
    />
  );
}
