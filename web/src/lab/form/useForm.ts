import { optionalNumber, requiredNumber } from "./input";
import { textsOver, useKept } from "./useKept";

export type Texts = Record<string, string>;

export interface Field {
  /** Where its value goes in the request, such as `hot.inlet` or `feeds[0].flow`. */
  path: string;
  label: string;
  unit?: string;
  start: string;
  optional?: boolean;
  /** Makes it a choice: the words for each value. */
  options?: Texts;
  when?: (texts: Texts) => boolean;
}

export interface Group {
  legend: string;
  /** The part of the request that it fills, if an engine can find fault with that as a whole. */
  path?: string;
  fields: Field[];
}

export interface Form {
  /** With only the fields that apply. */
  groups: Group[];
  texts: Texts;
  set: (path: string, text: string) => void;
  /** Goes back to the example. It gives the way to undo that, and is missing while the form is at the example. */
  reset?: () => () => void;
  /** The request. Throws where a field cannot be read. */
  read: () => object;
  nameOf: (path: string) => string | undefined;
}

/** Fields that keep their text as it was typed, and make a request of it. */
export function useForm(name: string, all: Group[]): Form {
  const start = Object.fromEntries(all.flatMap(({ fields }) => fields.map(({ path, start }) => [path, start])));
  const [texts, setTexts] = useKept(name, (stored) => textsOver(start, stored));
  const groups = all
    .map((group) => ({ ...group, fields: group.fields.filter(({ when }) => when?.(texts) ?? true) }))
    .filter(({ fields }) => fields.length > 0);
  const names = new Map(
    groups.flatMap(({ legend, path, fields }) => [
      [path, legend] as const,
      ...fields.map(
        (field) => [field.path, groups.length > 1 ? `${legend}, ${inner(field.label)}` : field.label] as const,
      ),
    ]),
  );

  function read() {
    const request = {};
    for (const { path, options, optional } of groups.flatMap(({ fields }) => fields)) {
      const text = texts[path] ?? "";
      const value = options ? text : (optional ? optionalNumber : requiredNumber)(text, path, names.get(path) ?? path);
      if (value !== undefined) put(request, path.split(/\W+/).filter(Boolean), value);
    }
    return request;
  }

  function reset() {
    setTexts(start);
    return () => setTexts(texts);
  }

  return {
    groups,
    texts,
    set: (path, text) => setTexts({ ...texts, [path]: text }),
    reset: Object.keys(start).some((path) => texts[path] !== start[path]) ? reset : undefined,
    read,
    nameOf: (path) => names.get(path),
  };
}

/** A label inside a sentence. A symbol such as CP keeps its capitals. */
function inner(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
}

function put(into: Record<string, unknown>, [key = "", ...rest]: string[], value: unknown) {
  const [next] = rest;
  if (next === undefined) into[key] = value;
  else put((into[key] ??= /^\d/.test(next) ? [] : {}) as Record<string, unknown>, rest, value);
}
