import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { Saving, type TableData } from "./saving";

interface Props {
  caption: string;
  /** Its numbers in full, for the pages that let it be saved. */
  data?: () => TableData;
  children: ComponentChildren;
}

/** A table that scrolls by itself, by keyboard too, where the screen is too narrow for it. */
export function ScrollingTable({ caption, data, children }: Props) {
  const saving = useContext(Saving);
  const table = (
    <div class="scrolling" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        {children}
      </table>
    </div>
  );
  return saving && data ? (
    <saving.Table name={caption} data={data}>
      {table}
    </saving.Table>
  ) : (
    table
  );
}

export function Column({ unit, words, children }: { unit?: string; words?: boolean; children: ComponentChildren }) {
  return (
    <th scope="col" class={words ? "words" : undefined}>
      {children} <span class="unit">{unit}</span>
    </th>
  );
}
