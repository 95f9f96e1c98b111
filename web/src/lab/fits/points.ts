import { InputError, numberIn, requiredNumber } from "../form/input";

export interface Samples {
  points: { x: number; y: number }[];
  xTitle: string;
  yTitle: string;
}

export const EXAMPLE_POINTS = `T, °C; cp, J/(kg K)
0; 4205
6.8; 4197
26.8; 4177
46.8; 4176
66.8; 4187
86.8; 4204
100; 4220
126.8; 4241
176.8; 4419
226.8; 4647
276.8; 5272
326.8; 6691`;

/** A comma parts two cells only where nothing else does, since it may be a decimal mark. */
const SEPARATORS = [/\t+/, /;/, /,\s+/, /\s+/, /,/];

function cellsOf(line: string): string[] {
  const bare = line.trim().replace(/^\((.*)\),?$/, "$1");
  const splits = SEPARATORS.map((separator) => bare.split(separator).map((cell) => cell.trim()));
  return splits.find((cells) => cells.length > 1) ?? [bare];
}

/** Lines of x and y, as typed or pasted from a spreadsheet. A first line of words names the axes. */
export function readPoints(text: string): Samples {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ cells: cellsOf(line), label: `Line ${index + 1}` }))
    .filter(({ cells }) => cells.join("") !== "");
  const isWord = (cell: string) => /\p{L}/u.test(cell) && numberIn(cell) === undefined && !/^[-−+.]?\d/.test(cell);
  const headings = lines[0]?.cells.every(isWord) ? lines.shift()?.cells : undefined;
  const [xTitle = "x", yTitle = "y"] = headings?.length === 2 ? headings : [];
  if (lines.length === 0) throw new InputError("points", "Type or paste the points, one x and one y on each line.");
  const points = lines.map(({ cells, label }) => {
    const [x = "", y = ""] = cells;
    if (cells.length !== 2) throw new InputError("points", `${label} must hold two numbers, but has ${cells.length}.`);
    return { x: requiredNumber(x, "points", `${label}, x`), y: requiredNumber(y, "points", `${label}, y`) };
  });
  return { points, xTitle, yTitle };
}
