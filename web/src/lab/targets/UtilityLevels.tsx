import type { Cascade, Point } from "../../api/solution";
import type { Level } from "../../api/targets";
import { Curve, TemperatureHeatDiagram } from "../../figures/Curves";

const LETTER = 7;

/** Each level in use, starting where the one nearer the pinch ends. */
function stacked(levels: Level[]): { level: Level; ends: [Point, Point] }[] {
  return (["hot", "cold"] as const).flatMap((kind) => {
    let heat = 0;
    return levels
      .filter((level) => level.kind === kind && level.load > 0)
      .sort((a, b) => (kind === "hot" ? 1 : -1) * (a.shiftedTarget - b.shiftedTarget))
      .map((level) => {
        const near = { heat, temperature: level.shiftedTarget };
        heat += level.load;
        return { level, ends: [near, { heat, temperature: level.shiftedSupply }] satisfies [Point, Point] };
      });
  });
}

export function UtilityLevels({ cascade, levels }: { cascade: Cascade; levels: Level[] }) {
  const curve = cascade.targets.grandCompositeCurve;
  const lines = stacked(levels);
  return (
    <TemperatureHeatDiagram
      caption="Utilities on the grand composite curve: hot solid, cold dashed."
      temperatureTitle="Shifted temperature, °C"
      cascade={cascade}
      points={[...curve, ...lines.flatMap(({ ends }) => ends)]}
      draw={(x, y) => (
        <>
          <Curve points={curve} x={x} y={y} />
          {lines.map(({ level, ends }) => {
            const [near, far] = ends;
            const fits = x(near.heat) + LETTER * level.name.length < (x.range()[1] ?? 0);
            return (
              <g class={level.kind}>
                <Curve points={ends} x={x} y={y} />
                {ends.map(({ heat, temperature }) => (
                  <circle class="solid" cx={x(heat)} cy={y(temperature)} r={3} />
                ))}
                <text
                  x={fits ? x(near.heat) + 6 : x(far.heat)}
                  y={y(Math.max(near.temperature, far.temperature)) - 6}
                  text-anchor={fits ? "start" : "end"}
                >
                  {level.name}
                </text>
              </g>
            );
          })}
        </>
      )}
    />
  );
}
