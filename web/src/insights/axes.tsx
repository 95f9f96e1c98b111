import { scaleLinear } from "d3-scale";
import { LeftAxis, type Scale } from "../figures/Axes";

export const LEFT = 60;
const TOP = 8;
const LETTER = 7.5;

/** It reaches far enough that every tick is a whole number. */
export function countScale(most: number, bottom: number): Scale {
  return scaleLinear([0, Math.max(5, most)], [bottom, TOP]).nice(4);
}

/** A time from the server, as the course's own clock reads. */
export function timeLabel(at: string, withHour: boolean): string {
  return new Date(`${at.slice(0, 19)}Z`).toLocaleString("en-GB", {
    timeZone: "UTC",
    day: "numeric",
    month: "short",
    ...(withHour && { hour: "2-digit", minute: "2-digit" }),
  });
}

interface Props {
  y: Scale;
  title: string;
  width: number;
  /** Evenly spaced, each with its place. As many are lettered as there is room for. */
  times: { label: string; x: number }[];
}

export function TimeAxes({ y, title, width, times }: Props) {
  const bottom = y(0);
  const pitch = (times[1]?.x ?? Infinity) - (times[0]?.x ?? 0);
  const room = LETTER * (times[0]?.label.length ?? 0) + 20;
  const every = Math.max(1, Math.ceil(room / pitch));
  const ticks = times
    .filter(({ x }, index) => index % every === 0 && x + room / 2 <= width)
    .filter(({ label }, index, all) => label !== all[index - 1]?.label);
  return (
    <>
      <LeftAxis scale={y} title={title} at={LEFT} gridTo={width} />
      <g class="axis" text-anchor="middle">
        <path d={`M${LEFT} ${bottom}H${width}`} />
        {ticks.map(({ label, x }) => (
          <>
            <path d={`M${x} ${bottom}v4`} />
            <text x={x} y={bottom + 18}>
              {label}
            </text>
          </>
        ))}
      </g>
    </>
  );
}
