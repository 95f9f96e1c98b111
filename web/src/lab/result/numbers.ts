import { figures } from "../../text/numbers";

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** To so many figures, with a power of ten where zeros would have to be counted. Whole digits are never rounded away. */
export function rounded(value: number, count = 5): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e12)) return figures(value, Math.max(count, size.toFixed(0).length));
  const [mantissa = "", exponent = ""] = value.toExponential(count - 1).split("e");
  const power = exponent
    .replace("+", "")
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => RAISED.charAt(Number(digit)));
  return `${figures(Number(mantissa), count)} × 10${power}`;
}

/** Writes a column's numbers with the same decimals, so that they line up: five figures of the largest, or fewer if exact. */
export function aligned(values: number[]): (value: number) => string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest < 1e-3 || largest >= 1e12) return (value) => rounded(value);
  let decimals = Math.max(0, 4 - Math.floor(Math.log10(largest)));
  while (decimals > 0 && values.every((value) => value.toFixed(decimals).endsWith("0"))) decimals--;
  const format = new Intl.NumberFormat("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: largest >= 10_000,
    signDisplay: "negative",
  });
  return (value) => format.format(value).replaceAll(",", "\u202f").replace("-", "−");
}
