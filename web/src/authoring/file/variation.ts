import type { Manuscript } from "./Manuscript";
import type { Path } from "./paths";
import { givenPlaces } from "./removal";

export interface Quantity {
  number: number;
  unit: string;
}

export function quantityIn(text: string): Quantity | undefined {
  const ungrouped = text.replace(/(?<=\d)(?:[\s'](?=\d{3}(?!\d))|,(?=\d{3}(?:,\d{3})*\.\d))/g, "");
  const [, digits, unit = ""] =
    /^\s*([-−+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*([^\d\s.,].*)?$/i.exec(ungrouped) ?? [];
  // 7,500 has two readings, and the server will say so.
  if (digits === undefined || /[1-9],\d{3}$|\d0,\d{3}$/.test(digits)) return undefined;
  return { number: Number(digits.replace("−", "-").replace(",", ".")), unit: unit.trim() };
}

/** Less the noise that arithmetic leaves. */
export function written(number: number, figures = 10): string {
  return String(Number(number.toPrecision(figures)));
}

const valueAt = (file: Manuscript, path: Path) => quantityIn(file.text([...path, "value"]));

export function isIsothermal(file: Manuscript, stream: Path): boolean {
  if (!file.has([...stream, "kind"]) || file.has([...stream, "cp"])) return false;
  const [supply, target] = [valueAt(file, [...stream, "supply"]), valueAt(file, [...stream, "target"])];
  return !supply || !target || supply.number === target.number;
}

/** The givens that have a value of their own. An isothermal stream's target follows its supply. */
export function canVary(file: Manuscript): Path[] {
  return givenPlaces(file).filter(
    (path) => !file.has([...path, "formula"]) && !(path[2] === "target" && isIsothermal(file, path.slice(0, 2))),
  );
}

function isTemperature(file: Manuscript, path: Path): boolean {
  const { number = 0, unit = "" } = valueAt(file, path) ?? {};
  if (path[0] === "streams") return path[2] === "supply" || path[2] === "target";
  const kind = file.text([...path, "kind"]);
  return kind === "" ? /^[°º]?[CF]$/.test(unit) || (unit === "K" && number >= 200) : kind === "temperature";
}

/** The largest of 1, 2 and 5 times a power of ten that is no more than this. */
function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most) + 1e-9);
  return power * ([5, 2].find((factor) => factor * power <= most * (1 + 1e-9)) ?? 1);
}

/** Two steps each way, small enough that no two temperatures change places. */
function temperatureStep(file: Manuscript, path: Path, value: number): number {
  const others = givenPlaces(file).filter(
    (other) => other[0] === path[0] && (path[0] === "givens" || other[1] === path[1]) && isTemperature(file, other),
  );
  const gaps = others
    .map((other) => Math.abs((valueAt(file, other)?.number ?? value) - value))
    .filter((gap) => gap > 0);
  // A phase change moves all of its heat at once, so it moves less.
  return roundStep(Math.min(gaps.length === 0 && path[0] === "streams" ? 1 : 5, Math.min(...gaps) / 8));
}

/** A range round the value, in round steps: up to 10 degrees either way for a temperature, else about 15%. */
export function rangeFor(file: Manuscript, path: Path): { from: string; to: string; step: string } {
  const { number = 0, unit = "" } = valueAt(file, path) ?? {};
  const temperature = isTemperature(file, path);
  const size = Math.abs(number) || 10;
  const step = temperature ? temperatureStep(file, path, number) : roundStep(size / (unit === "K" ? 5 : 16));
  const reach = step * (temperature || unit === "K" ? 2 : Math.round((0.15 * size) / step));
  const most = unit === "%" && number <= 100 ? 100 : Infinity;
  return { from: written(number - reach), to: written(Math.min(most, number + reach)), step: written(step) };
}

/** Gives a range to each fixed value that can take one, and says how many did. A plain number may be a count. */
export function varyEverything(file: Manuscript, section?: string): number {
  const fixed = canVary(file).filter((path) => {
    const value = valueAt(file, path);
    const suits = value && value.unit !== "" && (value.number !== 0 || isTemperature(file, path));
    const property = path[2] === "h" || path[2] === "dtContribution";
    return suits && !property && !file.has([...path, "vary"]) && path[0] === (section ?? path[0]);
  });
  for (const path of fixed) file.set([...path, "vary"], rangeFor(file, path));
  return fixed.length;
}

/** The least and the most that a given varies between, if they are in the unit of its value. */
function boundsOf(file: Manuscript, path: Path): [number, number] | undefined {
  const vary = [...path, "vary"];
  const keys = file.isList(vary) ? file.indices(vary) : ["from", "to"];
  const ends = keys.map((key) => quantityIn(file.text([...vary, key])));
  const numbers = ends.flatMap((end) => (end?.unit === "" ? [end.number] : []));
  return numbers.length > 0 && numbers.length === ends.length
    ? [Math.min(...numbers), Math.max(...numbers)]
    : undefined;
}

/** Students get the range and never the value, so a value that has left its range takes the range along. */
export function followValue(file: Manuscript, path: Path): string | undefined {
  const [value, bounds] = [valueAt(file, path), boundsOf(file, path)];
  if (!value || !bounds || (value.number >= bounds[0] && value.number <= bounds[1])) return undefined;
  const range = rangeFor(file, path);
  file.set([...path, "vary"], range);
  return `${path.slice(1).join(".")} now varies from ${range.from} to ${range.to} ${value.unit}, round its new value.`;
}
