/** A place in an exercise's file, as keys and indices. */
export type Path = readonly (string | number)[];

/** As a fault names it: `parts.duty.hints[0]`. */
export function fieldOf(path: Path): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : index > 0 ? `.${key}` : key)).join("");
}

/** The other way. */
export function pathOf(field: string): Path {
  return [...field.matchAll(/\[(\d+)]|[^.[]+/g)].map(([key, index]) => (index === undefined ? key : Number(index)));
}

export function isWithin(field: string, owner: string): boolean {
  return field === owner || field.startsWith(`${owner}.`) || field.startsWith(`${owner}[`);
}

/** The field that a bare text at this place stands for: `oilOut: 60 °C` is short for `oilOut: {value: 60 °C}`. */
export function shorthandAt(path: Path): string | undefined {
  const field = fieldOf(path[0] === "unasked" ? path.slice(1) : path);
  if (/^(givens|streams\.[^.]+)\.[^.]+$/.test(field)) return "value";
  if (/^steps\.[^.]+$/.test(field)) return "formula";
  if (/^parts\.[^.]+\.choices\.[^.]+$/.test(field)) return "text";
  return /^parts\.[^.]+\.design\.rubric\.[^.]+$/.test(field) ? "weight" : undefined;
}
