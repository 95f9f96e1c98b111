import type { ComponentChildren } from "preact";
import { Failure } from "../../page/Failure";
import type { Fault } from "./fault";
import "./result.css";
import type { Calculation } from "./useCalculation";

interface Props<Q, T> {
  of: Calculation<Q, T>;
  children: (value: T, asked: Q) => ComponentChildren;
}

/** A result. One that is out of date keeps its place, so that the page does not jump, but is veiled and cannot be used. */
export function Result<Q, T>({ of: { last, state }, children }: Props<Q, T>) {
  if (!last) return <div class="result">{state === "pending" && <p class="muted">Calculating…</p>}</div>;
  return (
    <div class={`result ${state}`} aria-busy={state === "pending"}>
      <p class="veil">
        {state !== "current" && (
          <span>{state === "pending" ? "Calculating…" : "Out of date: not for these inputs"}</span>
        )}
      </p>
      <div inert={state === "outdated"}>{children(last.value, last.asked)}</div>
    </div>
  );
}

export function FaultNote({ fault }: { fault?: Fault }) {
  return fault ? <Failure message={fault.message} retry={fault.retry} /> : null;
}
