import { scaleLinear } from "d3-scale";
import type { ExergyBalance } from "../../api/exergy";
import { BottomAxis } from "../../figures/Axes";
import { Figure } from "../../figures/Figure";
import { rounded } from "../result/numbers";

const ROW = 22;
const LETTER = 7.5;
const LONGEST_NAME = 16;

export function LossBars({ balance: { units, mixing }, heatUnit }: { balance: ExergyBalance; heatUnit: string }) {
  const bars = [...units, ...mixing.map(({ stream, loss }) => ({ name: `Mixing ${stream}`, loss }))]
    .map(({ name, loss }) => ({
      name: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name,
      loss,
    }))
    .sort((a, b) => b.loss - a.loss);
  const losses = bars.map(({ loss }) => loss);
  const bottom = ROW * bars.length + 4;
  const left = 12 + LETTER * Math.max(...bars.map(({ name }) => name.length));
  return (
    <Figure
      caption="Exergy loss by unit, the largest first."
      description={`Exergy loss in ${heatUnit}. ${bars.map(({ name, loss }) => `${name}, ${rounded(loss, 4)}`).join("; ")}.`}
      height={bottom + 44}
      draw={(width) => {
        const x = scaleLinear([Math.min(0, ...losses), Math.max(0, ...losses) || 1], [left, width - 50]).nice();
        return (
          <>
            <BottomAxis scale={x} title={`Exergy loss, ${heatUnit}`} at={bottom} gridTo={0} />
            {bars.map(({ name, loss }, row) => (
              <g transform={`translate(0 ${ROW * row})`}>
                <text x={left - 8} y={16} text-anchor="end">
                  {name}
                </text>
                <rect class="bar" x={x(Math.min(0, loss))} y={5} width={Math.abs(x(loss) - x(0))} height={ROW - 8} />
                <text x={x(Math.max(0, loss)) + 5} y={16}>
                  {rounded(Number(loss.toFixed(6)), 4)}
                </text>
              </g>
            ))}
          </>
        );
      }}
    />
  );
}
