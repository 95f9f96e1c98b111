import { readNumber } from "../../network/Entry";

/** Input that the page cannot even send. `field` is the path that it would have had in the request. */
export class InputError extends Error {
  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export function optionalNumber(text: string, field: string, label: string): number | undefined {
  if (text.trim() === "") return undefined;
  const value = readNumber(text);
  if (typeof value === "string") throw new InputError(field, `${label}: “${text.trim()}” cannot be read. ${value}`);
  return value;
}

export function requiredNumber(text: string, field: string, label: string): number {
  const value = optionalNumber(text, field, label);
  if (value === undefined) throw new InputError(field, `${label} is missing.`);
  return value;
}

/** The number in a field, if it holds one. */
export function numberIn(text: string): number | undefined {
  const value = readNumber(text);
  return typeof value === "number" ? value : undefined;
}

/** A number as a field's text, less the noise that converting its unit leaves. */
export function textOfNumber(value: number | undefined): string {
  return value === undefined ? "" : String(Number(value.toPrecision(14)));
}
