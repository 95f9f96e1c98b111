import type { ComponentChildren } from "preact";
import { Column, ScrollingTable } from "./ScrollingTable";

interface Props<T> {
  caption: string;
  rows: T[];
  /** The cell under each heading. A column with nothing in it is left out. */
  columns: Record<string, (row: T) => ComponentChildren>;
}

/** A table of words, whose first column names each row. */
export function TextTable<T>({ caption, rows, columns }: Props<T>) {
  const filled = Object.entries(columns).filter(([, cell]) => rows.some((row) => cell(row)));
  return rows.length === 0 ? null : (
    <div class="prose">
      <ScrollingTable caption={caption}>
        <thead>
          <tr>
            {filled.map(([heading]) => (
              <Column>{heading}</Column>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {filled.map(([, cell], index) => (index === 0 ? <th scope="row">{cell(row)}</th> : <td>{cell(row)}</td>))}
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
    </div>
  );
}
