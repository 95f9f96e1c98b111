import type { Manuscript } from "./Manuscript";
import type { Path } from "./paths";

/** Sections whose entries formulas can name. */
export const DEFINING = ["givens", "streams", "utilities", "steps"];
const RESERVED = ["streams", "points", "isothermal"];
/** Letters that are no plain letter with an accent. */
const SPELLINGS: Partial<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  Æ: "Ae",
  ø: "o",
  Ø: "O",
  œ: "oe",
  Œ: "Oe",
  ł: "l",
  Ł: "L",
  đ: "d",
  Đ: "D",
  ı: "i",
};
const PLAIN = /^[A-Za-z]\w{0,39}$/;

export function definedIn(file: Manuscript): string[] {
  return [...RESERVED, ...DEFINING.flatMap((section) => file.keys([section]))];
}

export function partIds(file: Manuscript): string[] {
  return [...file.keys(["parts"]), ...file.keys(["unasked", "parts"])];
}

/** Why the entry at this place cannot take the name, if it cannot. */
export function objectionTo(file: Manuscript, path: Path, name: string): string | undefined {
  if (path.at(-2) === "mistakes" ? !/^[A-Za-z][\w-]{0,39}$/.test(name) : !PLAIN.test(name))
    return "A name starts with a letter and has up to 40 letters, digits and underscores.";
  const taken = path.length > 2 ? file.keys(path.slice(0, -1)) : path[0] === "parts" ? partIds(file) : definedIn(file);
  return taken.includes(name) ? `“${name}” is taken.` : undefined;
}

/** The nearest name to these words that the format allows and that is free. */
export function freeName(words: string, taken: string[], initial = "S"): string {
  const plain = words
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter)
    .replace(/[^A-Za-z0-9]+/g, "_")
    .replace(/^_|_$/g, "");
  const stem = (/^[A-Za-z]/.test(plain) ? plain : initial + plain).slice(0, 36);
  let name = plain === "" ? `${stem}1` : stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
  return name;
}
