import { useId, useRef } from "preact/hooks";
import { numberIn } from "../form/input";
import type { Fault } from "../result/fault";
import { FaultNote } from "../result/Result";
import { filled } from "./problem";
import "./streams.css";
import type { ProblemEditor } from "./useProblem";

const USUAL_RANGE = 50;

/** `fault` is shown only if it lies with ΔTmin. */
export function DtMinSlider({ editor: { problem, change }, fault }: { editor: ProblemEditor; fault?: Fault }) {
  const id = useId();
  const value = numberIn(problem.dtMin) ?? 0;
  // Only typing sets the range, or it would shrink under the pointer.
  const range = useRef(USUAL_RANGE);
  const rangeFor = (dtMin: number) => USUAL_RANGE * Math.max(1, Math.ceil(dtMin / USUAL_RANGE));
  range.current = Math.max(range.current, rangeFor(value));
  const streams = filled(problem.streams);
  const invalid = fault?.field === "dtMin";
  return (
    <>
      <div class="slider">
        <label for={id}>
          Δ<i>T</i>
          <sub>min</sub>
        </label>
        <input
          id={id}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          aria-label="ΔTmin, K"
          aria-invalid={invalid}
          value={problem.dtMin}
          onInput={({ currentTarget: { value: dtMin } }) => {
            range.current = USUAL_RANGE;
            change({ dtMin }, "dtMin");
          }}
        />
        <span>K</span>
        <input
          type="range"
          aria-label="ΔTmin"
          aria-valuetext={`${value} K`}
          min={0}
          max={range.current}
          step={0.5}
          value={value}
          onInput={(event) => change({ dtMin: event.currentTarget.value }, "dtMin")}
        />
        <span class="muted">{range.current} K</span>
      </div>
      {invalid && <FaultNote fault={fault} />}
      {streams.length > 0 && streams.every((row) => row.dtContribution.trim() !== "") && (
        <p class="lead muted">Every stream has a ΔT contribution of its own, so ΔTmin does not move their targets.</p>
      )}
    </>
  );
}

/** A fault that is not the slider's to show. */
export function besidesDtMin(fault?: Fault): Fault | undefined {
  return fault?.field === "dtMin" ? undefined : fault;
}
