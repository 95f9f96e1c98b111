import { scaleLinear } from "d3-scale";
import type { PlotData, Series } from "../api/plot";
import { figures } from "../text/numbers";
import { BottomAxis, LeftAxis, type Scale } from "./Axes";
import { Figure } from "./Figure";

const HEIGHT = 320;
const TOP = 14;
const BOTTOM = HEIGHT - 44;
const LEGEND_ROW = 18;
const LETTER = 7;

function scaleFor(values: number[], range: [number, number]): Scale {
  const [least, most] = values.length === 0 ? [0, 1] : [Math.min(...values), Math.max(...values)];
  const room = most - least > 1e-9 * Math.abs(most) ? 0 : Math.abs(most) / 10 || 1;
  return scaleLinear([least - room, most + room], range).nice();
}

function Trace({ series: { pen, points }, x, y }: { series: Series; x: Scale; y: Scale }) {
  return (
    <g class={`pen ${pen}`}>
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
  const left = 30 + LETTER * Math.max(...y.ticks().map((tick) => figures(tick).length));

  function draw(width: number) {
    const right = width - 24;
    const x = scaleFor(
      points.map((point) => point.x),
      [left, right],
    );
    return (
      <>
        <BottomAxis scale={x} title={xTitle} at={BOTTOM} gridTo={TOP} />
        <LeftAxis scale={y} title={yTitle} at={left} gridTo={right} />
        {series.map((each) => (
          <Trace series={each} x={x} y={y} />
        ))}
        {marks.map((mark) => {
          const leftwards = x(mark.x) > (left + right) / 2;
          return (
            <>
              <circle class="pinch" cx={x(mark.x)} cy={y(mark.y)} r={6} />
              <text
                x={x(mark.x) + (leftwards ? -9 : 9)}
                y={Math.max(TOP, y(mark.y) - 9)}
                text-anchor={leftwards ? "end" : "start"}
              >
                {mark.label}
              </text>
            </>
          );
        })}
        {named.map(({ name, pen }, index) => (
          <g
            transform={`translate(${(index % 2) * Math.min(width / 2, 240)} ${HEIGHT + 10 + LEGEND_ROW * Math.floor(index / 2)})`}
          >
            <g class={`pen ${pen}`}>
              {pen === "dots" ? <circle class="solid" cx={16} r={3.5} /> : <path class="line" d="M2 0H30" />}
            </g>
            <text x={36} y={4}>
              {name}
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
      height={HEIGHT + LEGEND_ROW * Math.ceil(named.length / 2)}
      draw={draw}
    />
  );
}
