import type { ComponentChildren } from "preact";
import type { Counted, Ranking } from "../api/insights";

/** The students who made a mistake, out of all who have begun. Those who have put it right are hatched. */
export function Bar({ of, begun, children }: { of: Counted; begun: number; children: ComponentChildren }) {
  const width = (count: number) => ({ width: `${(100 * count) / Math.max(begun, of.students)}%` });
  return (
    <span class="ranked">
      <span class="what">{children}</span>
      <span class="count">
        <strong>{of.students}</strong> {of.students === 1 ? "student" : "students"}
        <span class="muted">, {of.putRight} put right</span>
      </span>
      <span class="track" aria-hidden="true">
        <span class="standing" style={width(of.students - of.putRight)} />
        <span class="mended" style={width(of.putRight)} />
      </span>
    </span>
  );
}

export function Legend({ begun }: { begun: number }) {
  return (
    <p class="legend">
      <span>
        <span class="standing" /> Not put right
      </span>
      <span>
        <span class="mended" /> Put right since
      </span>
      <span>A full bar is all who have begun: {begun}.</span>
    </p>
  );
}

export function ConceptBars({ ranking: { concepts, begun } }: { ranking: Ranking }) {
  return (
    <ol class="bars">
      {concepts.map((concept) => (
        <li key={concept.id}>
          <Bar of={concept} begun={begun}>
            {concept.title}
          </Bar>
        </li>
      ))}
    </ol>
  );
}
