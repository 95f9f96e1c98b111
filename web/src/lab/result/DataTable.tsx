import type { Cell, TableData } from "../../page/saving";
import { Column, ScrollingTable } from "../../page/ScrollingTable";
import { aligned } from "./numbers";

export type DataColumn<R> = [
  heading: string,
  unit: string,
  cell: (row: R, index: number) => Cell,
  write?: (value: number) => string,
];

export function dataOf<R>(columns: DataColumn<R>[], rows: R[]): TableData {
  return {
    columns: columns.map(([heading, unit]) => (unit === "" ? heading : `${heading} (${unit})`)),
    rows: rows.map((row, index) => columns.map(([, , cell]) => cell(row, index))),
  };
}

interface Props<R> {
  caption: string;
  columns: DataColumn<R>[];
  rows: R[];
  marked?: (row: R) => boolean;
}

/** A table that shows its numbers rounded, and saves them in full. A column with nothing in it is left out. */
export function DataTable<R>({ caption, columns: all, rows, marked }: Props<R>) {
  const columns = all.filter(([, , cell]) => rows.some((row, index) => cell(row, index) !== undefined));
  const data = dataOf(columns, rows);
  const styles = columns.map(([, , , write], i) => {
    const numbers = data.rows.map((cells) => cells[i]).filter((cell) => typeof cell === "number");
    return { write: write ?? aligned(numbers), words: numbers.length === 0 };
  });
  return (
    <ScrollingTable caption={caption} data={() => data}>
      <thead>
        <tr>
          {columns.map(([heading, unit], i) => (
            <Column unit={unit} words={styles[i]?.words}>
              {heading}
            </Column>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr class={marked?.(row) ? "marked" : undefined}>
            {styles.map(({ write, words }, i) => {
              const cell = data.rows[index]?.[i];
              const text = typeof cell === "number" ? write(cell) : cell;
              return i === 0 ? <th scope="row">{text}</th> : <td class={words ? "words" : undefined}>{text}</td>;
            })}
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}
