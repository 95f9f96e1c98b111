import type { TableForm } from "../api/answers";
import { CellGrid } from "./CellGrid";
import { type Cells, cellsOf, field as fieldOf, parsed, withoutEmptyEnd } from "./cells";
import { type FieldProps, WideField } from "./WideField";

const MOST_ROWS = 400;

export function TableField({ field, form }: { field: FieldProps; form: TableForm }) {
  const { part, text, markedText, grade, onInput } = field;
  const read = (json: string) => {
    const table = parsed(json);
    return cellsOf(
      fieldOf(table, "rows") ?? table,
      form.columns.map((column) => column.id),
    );
  };
  const cells = read(text);
  const marked = read(markedText);

  function change(next: Cells) {
    const rows = withoutEmptyEnd(next);
    onInput?.(rows.length === 0 ? "" : JSON.stringify({ rows }));
  }

  return (
    <WideField field={field}>
      <CellGrid
        name={`The table of part ${part.label}`}
        form={form}
        cells={cells}
        mostRows={MOST_ROWS}
        // A cell keeps its mark until it is changed, so that the others can be put right one by one.
        verdictAt={(row, column) =>
          cells[row]?.[column] === marked[row]?.[column] ? grade?.table?.cells[row]?.[column] : undefined
        }
        wrongRow={text === markedText ? grade?.table?.firstWrongRow : undefined}
        onChange={onInput && change}
      />
      {onInput && (
        <p class="advice">
          {!form.corner &&
            "One row for each boundary, hottest first, with the interval that ends there. Leave spare rows empty. Surpluses or deficits may be the positive ones. "}
          You can paste a block of cells from a spreadsheet.
        </p>
      )}
    </WideField>
  );
}
