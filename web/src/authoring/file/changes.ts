import type { Tree } from "../../api/authoring";
import type { Manuscript } from "./Manuscript";
import { shorthandAt, type Path } from "./paths";
import { fieldInWords, placeInWords } from "./places";

/** What a place held and holds. One that is new has no `before`, and one that is gone no `after`. */
export interface Change {
  place: string;
  before?: string;
  after?: string;
}

function inWords(tree: Tree): string {
  if (typeof tree === "string") return tree.trim();
  if (Array.isArray(tree)) return tree.map(inWords).join(", ");
  return Object.entries(tree)
    .map(([key, value]) => `${fieldInWords(key)} ${inWords(value)}`)
    .join("; ");
}

function keysAt(file: Manuscript, path: Path): (string | number)[] {
  const short = shorthandAt(path);
  return short !== undefined && file.has(path) && file.isText(path)
    ? [short]
    : [...file.keys(path), ...file.indices(path)];
}

/** How two exercises differ, field by field. Comments and layout do not count, and nor do unticked parts. */
export function changesBetween(old: Manuscript, next: Manuscript, path: Path = []): Change[] {
  const [oldKeys, nextKeys] = [keysAt(old, path), keysAt(next, path)];
  const place = placeInWords(next.has(path) ? next : old, path);
  const isSection = path.length < 2 && oldKeys.length + nextKeys.length > 0;
  if (!isSection && (oldKeys.length === 0 || nextKeys.length === 0 || path.at(-1) === "vary")) {
    const [before, after] = [old, next].map((file) => (file.has(path) ? inWords(file.tree(path)) : undefined));
    return before === after ? [] : [{ place, before, after }];
  }
  const keys = [...new Set([...nextKeys, ...oldKeys])].filter((key) => path.length > 0 || key !== "unasked");
  const changes = keys.flatMap((key) => changesBetween(old, next, [...path, key]));
  const [before, after] = [oldKeys, nextKeys].map((some) =>
    some
      .filter((key) => oldKeys.includes(key) && nextKeys.includes(key))
      .map((key) => placeInWords(old, [...path, key]).replace(`${place}, `, ""))
      .join(", "),
  );
  const ordered = path.length === 1 || path.at(-1) === "choices";
  return ordered && before !== after ? [{ place: `${place}, order`, before, after }, ...changes] : changes;
}
