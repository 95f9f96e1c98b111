import { scaleLinear } from "d3-scale";
import type { ComponentChildren } from "preact";
import type { Cascade, CompositeCurves, Point } from "../api/solution";
import { figures } from "../text/numbers";
import type { Position } from "./Arrow";
import { BottomAxis, LeftAxis, type Scale } from "./Axes";
import { Figure } from "./Figure";
import { Mark } from "./Mark";

const HEIGHT = 320;
const TOP = 22;
const BOTTOM = HEIGHT - 44;
const LEFT = 54;

interface DiagramProps {
  caption: string;
  temperatureTitle: string;
  cascade: Cascade;
  points: Point[];
  draw: (x: Scale, y: Scale) => ComponentChildren;
}

export function TemperatureHeatDiagram({ caption, temperatureTitle, cascade, points, draw }: DiagramProps) {
  const { targets, heatUnit } = cascade;
  const temperatures = points.map((point) => point.temperature);
  const y = scaleLinear([Math.min(...temperatures) - 1, Math.max(...temperatures) + 1], [BOTTOM, TOP]).nice();
  return (
    <Figure
      caption={caption}
      description={`${temperatureTitle}, against heat. Hot utility ${figures(targets.hotUtility)} ${heatUnit}, cold utility ${figures(targets.coldUtility)} ${heatUnit}.`}
      height={HEIGHT}
      draw={(width) => {
        const right = width - 24;
        const x = scaleLinear([0, Math.max(...points.map((point) => point.heat)) || 1], [LEFT, right]).nice();
        return (
          <>
            <BottomAxis scale={x} title={`Heat, ${heatUnit}`} at={BOTTOM} gridTo={TOP} />
            <LeftAxis scale={y} title={temperatureTitle} at={LEFT} gridTo={right} />
            {draw(x, y)}
          </>
        );
      }}
    />
  );
}

export function Curve({ points, x, y }: { points: Point[]; x: Scale; y: Scale }) {
  return <polyline class="line" points={points.map(({ heat, temperature }) => [x(heat), y(temperature)]).join(" ")} />;
}

/** The span of heat that a utility has to cover. */
function UtilityBand({ kind, from, to }: { kind: "hot" | "cold"; from: number; to: number }) {
  return to - from < 0.5 ? null : (
    <g class={kind}>
      <rect class="band" x={from} y={TOP} width={to - from} height={BOTTOM - TOP} />
      <text x={kind === "hot" ? to : from} y={TOP - 7} text-anchor={kind === "hot" ? "end" : "start"}>
        {kind === "hot" ? "Hot utility" : "Cold utility"}
      </text>
    </g>
  );
}

function PinchMark({ at, curves, x, y }: { at: Point; curves: Point[][]; x: Scale; y: Scale }) {
  const place = ({ heat, temperature }: Point): Position => [x(heat), y(temperature)];
  const within = { left: LEFT, right: Math.max(...x.range()), top: TOP, bottom: BOTTOM };
  return <Mark at={place(at)} label="Pinch" lines={curves.map((curve) => curve.map(place))} within={within} />;
}

/** The heat at which the curves touch on the shifted scale. A curve's latent step makes it the later of the two. */
function heatAtPinch({ hot, cold }: CompositeCurves, shifted: number): number {
  return Math.max(heatUpTo(hot, shifted), heatUpTo(cold, shifted));
}

function heatUpTo(curve: Point[], temperature: number): number {
  const next = curve.findIndex((point) => point.temperature >= temperature);
  const [below, above] = [curve[next - 1], curve.at(next)];
  if (!below || !above) return above?.heat ?? 0;
  return scaleLinear([below.temperature, above.temperature], [below.heat, above.heat])(temperature);
}

export function Composites({ cascade, shifted }: { cascade: Cascade; shifted: boolean }) {
  const { targets } = cascade;
  const { hot, cold } = shifted ? targets.shiftedCompositeCurves : targets.compositeCurves;
  return (
    <TemperatureHeatDiagram
      caption={
        shifted
          ? `Shifted composite curves. ${targets.pinches.length > 0 ? "They touch at a pinch." : "They have no pinch."}`
          : "Composite curves: hot solid, cold dashed. Heat is recovered where they overlap."
      }
      temperatureTitle={shifted ? "Shifted temperature, °C" : "Temperature, °C"}
      cascade={cascade}
      points={[...hot, ...cold]}
      draw={(x, y) => (
        <>
          <UtilityBand kind="cold" from={x(0)} to={x(targets.coldUtility)} />
          <UtilityBand kind="hot" from={x(targets.hotDuty)} to={x(targets.hotDuty + targets.hotUtility)} />
          <g class="hot">
            <Curve points={hot} x={x} y={y} />
          </g>
          <g class="cold">
            <Curve points={cold} x={x} y={y} />
          </g>
          {targets.pinches.map((pinch) => (
            <PinchMark
              at={{ heat: heatAtPinch(targets.shiftedCompositeCurves, pinch.shifted), temperature: pinch.shifted }}
              curves={[hot, cold]}
              x={x}
              y={y}
            />
          ))}
        </>
      )}
    />
  );
}

export function GrandComposite({ cascade }: { cascade: Cascade }) {
  const { grandCompositeCurve: curve, pinches } = cascade.targets;
  return (
    <TemperatureHeatDiagram
      caption="Grand composite curve: the finished cascade. It starts at the hot utility and ends at the cold."
      temperatureTitle="Shifted temperature, °C"
      cascade={cascade}
      points={curve}
      draw={(x, y) => (
        <>
          <Curve points={curve} x={x} y={y} />
          {curve.map(({ heat, temperature }) => (
            <circle class="solid" cx={x(heat)} cy={y(temperature)} r={2.5} />
          ))}
          {pinches.map(({ shifted }) => (
            <PinchMark at={{ heat: 0, temperature: shifted }} curves={[curve]} x={x} y={y} />
          ))}
        </>
      )}
    />
  );
}
