// Places in an exercise's file, in the words of the form.

import type { Manuscript } from "./Manuscript";
import { labelOf } from "./parts";
import type { Path } from "./paths";

/** The fields that the form calls something else. */
const FIELDS = new Map(
  Object.entries({
    ask: "question",
    avoid: "passing over poor draws",
    cp: "CP",
    credit: "source of the data",
    design: "network",
    dtContribution: "ΔT contribution",
    dtMin: "ΔTmin",
    expect: "expected marks",
    explain: "explanation",
    figure: "drawing",
    h: "film coefficient",
    label: "description",
    or: "second way",
    require: "requirements",
    rubric: "aims",
    u: "U",
    vary: "variation",
    when: "condition",
    why: "reason",
  }),
);

/** What one entry of each list or set is called. */
const ENTRIES = new Map(
  Object.entries({
    choices: "choice",
    givens: "given",
    hints: "hint",
    require: "requirement",
    steps: "step",
    streams: "stream",
    tests: "test",
    units: "unit",
    utilities: "utility",
  }),
);

export const capitalised = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

/** `hotIn` is “hot in”. A key that starts with a capital is a name, and stays. */
export function fieldInWords(key: string): string {
  if (!/^[a-z]/.test(key)) return key;
  return FIELDS.get(key) ?? key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function partInWords(file: Manuscript, id: string): string {
  return `part (${labelOf(file, id) ?? id})`;
}

/** The words for a key together with the one before it, if it is an entry of that. */
function entryInWords(file: Manuscript, owner: Path, key: string | number): string | undefined {
  const list = String(owner.at(-1));
  if (list === "parts") return partInWords(file, String(key));
  if (list === "answers") return `answer to ${partInWords(file, String(key))}`;
  if (list === "expect") return partInWords(file, String(key));
  if (list === "mistakes") return `mistake “${file.text([...owner, key, "title"]) || key}”`;
  const position = list === "choices" ? file.keys(owner).indexOf(String(key)) : key;
  const noun = ENTRIES.get(list) ?? (typeof key === "number" ? `${fieldInWords(list)}, entry` : undefined);
  return noun && `${noun} ${typeof position === "number" && position >= 0 ? position + 1 : key}`;
}

/** As in “Part (b), hint 2” or “Stream H1, CP”. */
export function placeInWords(file: Manuscript, path: Path): string {
  const words: string[] = [];
  for (let depth = 0; depth < path.length; depth++) {
    const [key = "", next] = path.slice(depth);
    const entry = next === undefined ? undefined : entryInWords(file, path.slice(0, depth + 1), next);
    if (entry !== undefined) depth++;
    if (key !== "value") words.push(entry ?? (typeof key === "number" ? `entry ${key + 1}` : fieldInWords(key)));
  }
  return capitalised(words.join(", "));
}

/** A given by its description, or a cell of the stream table by its stream and column. */
export function givenInWords(file: Manuscript, path: Path): string {
  const [, name = "", column] = path.map(String);
  return column === undefined ? file.text([...path, "label"]).trim() || name : `${name}, ${fieldInWords(column)}`;
}
