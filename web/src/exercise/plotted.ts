import type { NumberFormat } from "../api/session";
import type { Point } from "../api/solution";

function groupsWith(format: NumberFormat): string {
  if (format !== "unknown") return { "decimal-point": ",", "decimal-comma": ".", "decimal-comma-spaced": "" }[format];
  return (1234567).toLocaleString(navigator.language).replace(/[^.,]/g, "").charAt(0);
}

/** A plain number, to draw it at once. The server's reading, which also takes units and arithmetic, is what is marked. */
export function plainNumber(text: string, format: NumberFormat): number {
  let digits = text.replace(/[\s']/g, "").replace("−", "-");
  const last = /[.,](?=[^.,]*$)/.exec(digits)?.[0];
  if (last !== undefined) {
    const grouping =
      digits.split(last).length > 2 || (last === groupsWith(format) && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(digits));
    digits = digits.replace(/[.,]/g, (mark) => (mark === last && !grouping ? "." : ""));
  }
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(digits) ? Number(digits) : NaN;
}

export function pointOf([heat = "", temperature = ""]: string[], format: NumberFormat): Point | undefined {
  const point = { heat: plainNumber(heat, format), temperature: plainNumber(temperature, format) };
  return Number.isFinite(point.heat + point.temperature) ? point : undefined;
}

/** Where a new point goes: between the two that it lies between in temperature, else at the nearer end. */
export function placeFor(points: (Point | undefined)[], { temperature }: Point): number {
  const drawn = points.flatMap((point, index) => (point ? [{ ...point, index }] : []));
  const direction = Math.sign((drawn.at(-1)?.temperature ?? 0) - (drawn[0]?.temperature ?? 0));
  return drawn.find((point) => direction * (point.temperature - temperature) > 0)?.index ?? points.length;
}
