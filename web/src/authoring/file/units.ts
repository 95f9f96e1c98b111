// The reader of stream tables gives °C and kW, whatever the table had. These find its own units again.

export interface Unit {
  name: string;
  /** In K, kW or kJ/kg. */
  size: number;
  /** Its reading at 0 °C. */
  zero?: number;
}

const BTU_PER_HOUR = 1.05505585262 / 3600;
export const KELVIN: Unit = { name: "K", size: 1 };
export const FAHRENHEIT: Unit = { name: "°F", size: 5 / 9 };
export const SCALES: Unit[] = [
  { name: "°C", size: 1 },
  { ...KELVIN, zero: 273.15 },
  { ...FAHRENHEIT, zero: 32 },
];

/** Each unit of duty with the unit of CP that goes with it, and the degree in that. */
export const HEATS = [
  { name: "kW", size: 1, cp: "kW/K", degree: 1 },
  { name: "MW", size: 1000, cp: "MW/K", degree: 1 },
  { name: "W", size: 0.001, cp: "W/K", degree: 1 },
  { name: "Btu/h", size: BTU_PER_HOUR, cp: "Btu/(h °F)", degree: 5 / 9 },
  { name: "kBtu/h", size: 1e3 * BTU_PER_HOUR, cp: "kBtu/(h °F)", degree: 5 / 9 },
  { name: "MMBtu/h", size: 1e6 * BTU_PER_HOUR, cp: "MMBtu/(h °F)", degree: 5 / 9 },
  { name: "kcal/h", size: 4.1868 / 3600, cp: "kcal/(h K)", degree: 1 },
  { name: "kJ/kg", size: 1, cp: "kJ/(kg K)", degree: 1 },
];

export function reading(value: number, { size, zero = 0 }: Unit): number {
  const number = value / size + zero;
  return Math.abs(number) < 1e-9 * zero ? 0 : number;
}

const figuresOf = (number: number) => number.toExponential(9).replace(/^-|\.|0*e.*/g, "").length;

/** The unit in which the values are roundest. Of several, one that the cells name, or else the first. */
export function roundest(values: number[], units: Unit[], cells = ""): Unit {
  // A lone W is more often part of a film coefficient's unit.
  const words: string[] = cells.match(/[A-Za-z]{2,}/g) ?? [];
  const rank = (unit: Unit) =>
    2 * Math.max(0, ...values.map((value) => figuresOf(reading(value, unit)))) -
    Number(words.includes(unit.name.replace(/\/.*/, "")));
  return units.reduce((best, unit) => (rank(unit) < rank(best) ? unit : best));
}
