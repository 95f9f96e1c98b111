export type Cells = string[][];

/** The JSON that a text holds, or the text itself. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function field(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null && Object.hasOwn(value, name)
    ? (value as Record<string, unknown>)[name]
    : undefined;
}

/** Rows in any of the shapes that the server takes, since a script may have sent the last answer. */
export function cellsOf(rows: unknown, columns: string[]): Cells {
  const list: unknown[] = Array.isArray(rows) ? rows : typeof rows === "string" && rows !== "" ? rows.split("\n") : [];
  return list.map((row) => {
    const cells: unknown[] | undefined = Array.isArray(row)
      ? row
      : typeof row === "string"
        ? row.split(/[\t;]/)
        : undefined;
    return columns.map((column, index) => asText(cells ? cells[index] : field(row, column)));
  });
}

function asText(cell: unknown): string {
  if (typeof cell === "number") {
    // With three decimals, a point would group thousands in some number formats.
    return /^-?[1-9]\d{0,2}\.\d{3}$/.test(String(cell)) ? `${cell}0` : String(cell);
  }
  return typeof cell === "string" ? cell : "";
}

export function isEmpty(row: string[]): boolean {
  return row.every((cell) => cell.trim() === "");
}

export function withoutEmptyEnd(rows: Cells): Cells {
  return rows.slice(0, rows.findLastIndex((row) => !isEmpty(row)) + 1);
}

/** A block from a spreadsheet, less any headings above its numbers. None for a single cell, which pastes as usual. */
export function pastedBlock(text: string): Cells | undefined {
  const rows = text
    .replace(/[\r\n]+$/, "")
    .split(/\r\n|\r|\n/)
    .map((line) => line.split(text.includes("\t") ? "\t" : ";").map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
  if (rows.flat().length < 2) return undefined;
  const first = rows.findIndex((row) => row.some((cell) => /^[-−+(]?[.,]?\d/.test(cell)));
  const headed = rows.slice(0, Math.max(0, first)).some((row) => !isEmpty(row));
  return headed ? rows.slice(rows.findLastIndex((row, index) => index < first && !isEmpty(row)) + 1) : rows;
}
