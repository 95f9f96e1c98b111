import { scaleLinear } from "d3-scale";
import type { Stream } from "../api/sheet";
import { figures } from "../text/numbers";
import { Arrow } from "./Arrow";
import { BottomAxis } from "./Axes";
import { Figure } from "./Figure";

const ROW = 36;
const MARGIN = 16;

export function StreamDiagram({ streams }: { streams: Stream[] }) {
  const temperatures = streams.flatMap(({ from, to }) => [from, to]);
  const [coldest, hottest] = [Math.min(...temperatures), Math.max(...temperatures)];
  const room = 0.1 * (hottest - coldest) || 10;
  const bottom = streams.length * ROW + 8;

  function draw(width: number) {
    const x = scaleLinear([coldest - room, hottest + room], [MARGIN, width - MARGIN]);
    return (
      <>
        <BottomAxis scale={x} title="Temperature, °C" at={bottom} gridTo={0} />
        {streams.map(({ name, kind, from, to }, row) => {
          const y = row * ROW + 26;
          const [low, high] = [Math.min(from, to), Math.max(from, to)];
          return (
            <g class={kind}>
              {from === to ? (
                <circle class="solid" cx={x(from)} cy={y} r={5} />
              ) : (
                <Arrow
                  kind={kind}
                  through={[
                    [x(from), y],
                    [x(to), y],
                  ]}
                />
              )}
              <text x={x((low + high) / 2)} y={y - 9} text-anchor="middle">
                {name}
              </text>
              <text x={x(low) - 8} y={y + 4} text-anchor="end">
                {figures(low, 4)}
              </text>
              {from !== to && (
                <text x={x(high) + 8} y={y + 4}>
                  {figures(high, 4)}
                </text>
              )}
            </g>
          );
        })}
      </>
    );
  }

  return (
    <Figure
      caption="Each stream from supply to target. Hot streams are solid and cold streams dashed."
      description="The streams of the table as arrows along a temperature axis"
      height={bottom + 42}
      draw={draw}
    />
  );
}
