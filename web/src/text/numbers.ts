/** To so many figures, with a true minus and thousands set off by a space, which no one reads as a decimal mark. */
export function figures(value: number, count = 6): string {
  return (value + 0)
    .toLocaleString("en", {
      maximumSignificantDigits: count,
      useGrouping: Math.abs(Number(value.toPrecision(count))) >= 10_000,
    })
    .replaceAll(",", "\u202f")
    .replace("-", "−");
}

/** Only full marks show as 100%. */
export function percent(score: number): string {
  return `${score >= 1 ? 100 : Math.min(99, Math.round(100 * score))}%`;
}

export function points(count: number): string {
  return `${figures(count, 4)} ${count === 1 ? "point" : "points"}`;
}

/** Points that were earned, to a hundredth. */
export function hundredths(earned: number): string {
  return figures(Math.round(100 * earned) / 100);
}

export function outOf(earned: number, available: number): string {
  return `${hundredths(earned)} of ${points(available)}`;
}

/** A share that was set, such as a late credit, to its last figure. */
export function share(fraction: number): string {
  return `${figures(100 * fraction)}%`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figures(count)} ${count === 1 ? one : many}`;
}

/** Each number format, as a menu shows it. */
export const FORMAT_EXAMPLES = {
  "decimal-point": "1,234.5",
  "decimal-comma": "1.234,5",
  "decimal-comma-spaced": "1 234,5",
};
