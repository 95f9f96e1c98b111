import type { ScaleLinear } from "d3-scale";
import { figures } from "../text/numbers";

export type Scale = ScaleLinear<number, number>;

interface Props {
  scale: Scale;
  title: string;
  /** Where the axis stands, and where its grid lines end. */
  at: number;
  gridTo: number;
}

export function BottomAxis({ scale, title, at, gridTo }: Props) {
  const [left = 0, right = 0] = scale.range();
  return (
    <g class="axis" text-anchor="middle">
      {scale.ticks((right - left) / 80).map((tick) => (
        <>
          <path class="grid" d={`M${scale(tick)} ${at + 4}V${gridTo}`} />
          <text x={scale(tick)} y={at + 18}>
            {figures(tick)}
          </text>
        </>
      ))}
      <path d={`M${left} ${at}H${right}`} />
      <text x={(left + right) / 2} y={at + 37}>
        {title}
      </text>
    </g>
  );
}

export function LeftAxis({ scale, title, at, gridTo }: Props) {
  const [bottom = 0, top = 0] = scale.range();
  return (
    <g class="axis">
      {scale.ticks((bottom - top) / 45).map((tick) => (
        <>
          <path class="grid" d={`M${at - 4} ${scale(tick)}H${gridTo}`} />
          <text x={at - 7} y={scale(tick) + 4} text-anchor="end">
            {figures(tick)}
          </text>
        </>
      ))}
      <path d={`M${at} ${bottom}V${top}`} />
      <text transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
        {title}
      </text>
    </g>
  );
}
