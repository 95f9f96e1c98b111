import { ApiError, messageOf } from "../../api/client";
import { InputError } from "../form/input";

export interface Fault {
  message: string;
  /** The path of the field at fault. */
  field?: string;
  retry?: () => void;
}

/** The words on the page for a path in the request. */
export type Namer = (path: string) => string | undefined;

export function faultOf(error: unknown, nameOf?: Namer): Fault {
  const field = error instanceof ApiError || error instanceof InputError ? error.field : undefined;
  return { field, message: inWords(messageOf(error), nameOf) };
}

/** An engine's "path: reason" as a sentence, with the field's name on the page in place of its path. */
export function inWords(message: string, nameOf?: Namer): string {
  return message
    .replace(/^[a-z][\w.[\]]*(?=: )/, (path) => nameOf?.(path) ?? spelledOut(path))
    .replace(/^[a-z]/, (initial) => initial.toUpperCase())
    .replace(/[^.?!]$/, "$&.");
}

/** `utilities[1].pricePerKwYear` is "utilities, row 2, price per kw year". */
function spelledOut(path: string): string {
  return path
    .replace(/\[(\d+)\]/g, (_, index: string) => `.row ${Number(index) + 1}`)
    .replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replaceAll(".", ", ");
}
