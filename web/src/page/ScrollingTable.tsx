import type { ComponentChildren } from "preact";

/** A table that scrolls by itself, by keyboard too, where the screen is too narrow for it. */
export function ScrollingTable({ caption, children }: { caption: string; children: ComponentChildren }) {
  return (
    <div class="scrolling" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        {children}
      </table>
    </div>
  );
}

export function Column({ unit, children }: { unit?: string; children: ComponentChildren }) {
  return (
    <th scope="col">
      {children} <span class="unit">{unit}</span>
    </th>
  );
}
