import type { Side } from "../../api/network";
import { rounded } from "./numbers";

export type Reading = [label: string, value: number | string | undefined, unit?: string, side?: Side];

/** The few figures that answer the question. One with no value is left out. */
export function Readout({ readings }: { readings: Reading[] }) {
  return (
    <dl class="readout">
      {readings.map(
        ([label, value, unit, side]) =>
          value !== undefined && (
            <div key={label}>
              <dt>{label}</dt>
              <dd class={side}>
                {typeof value === "number" ? rounded(value) : value} {unit && <small>{unit}</small>}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
