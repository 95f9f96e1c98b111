import { numberIn } from "../form/input";
import { rounded } from "../result/numbers";
import { HEADINGS, type List, type Row } from "./problem";

/** The kind that a stream's temperatures give it. An isothermal one has none. */
export function impliedKind(row: Row): "hot" | "cold" | undefined {
  const [supply, target] = [numberIn(row.supply), numberIn(row.target)];
  return supply === undefined || target === undefined || supply === target
    ? undefined
    : supply > target
      ? "hot"
      : "cold";
}

/** What an empty field stands for. */
function implied(row: Row, column: keyof Row, list: List): string | undefined {
  if (list === "utilities") return column === "target" ? row.supply : undefined;
  const span = Math.abs((numberIn(row.supply) ?? NaN) - (numberIn(row.target) ?? NaN));
  const value =
    column === "duty" ? (numberIn(row.cp) ?? NaN) * span : column === "cp" ? (numberIn(row.duty) ?? NaN) / span : NaN;
  return value === Infinity ? "∞" : value > 0 ? rounded(value) : undefined;
}

interface Props {
  list: List;
  row: Row;
  column: keyof Row;
  /** What the row is called. */
  of: string;
  invalid: boolean;
  onChange: (part: Partial<Row>) => void;
}

export function RowCell({ list, row, column, of, invalid, onChange }: Props) {
  const label = `${HEADINGS[column]} of ${of}`;
  if (column === "kind") {
    const kind = list === "streams" ? impliedKind(row) : undefined;
    return kind ? (
      <span class={`kind ${kind}`}>{kind}</span>
    ) : (
      <select
        class={row.kind}
        aria-label={label}
        aria-invalid={invalid}
        value={row.kind}
        onChange={(event) => onChange({ kind: event.currentTarget.value })}
      >
        <option>hot</option>
        <option>cold</option>
      </select>
    );
  }
  // A stream is given by one of the two.
  const other = column === "cp" ? { duty: "" } : column === "duty" ? { cp: "" } : {};
  return (
    <input
      type="text"
      class={column === "name" ? "name" : undefined}
      style={column === "name" ? { "--letters": row.name.length } : undefined}
      aria-label={label}
      aria-invalid={invalid}
      autocomplete="off"
      autocorrect="off"
      spellcheck={false}
      value={row[column]}
      placeholder={implied(row, column, list)}
      onInput={(event) => onChange({ ...other, [column]: event.currentTarget.value })}
    />
  );
}
