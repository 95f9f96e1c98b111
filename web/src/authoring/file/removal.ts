import { listed } from "../../text/lists";
import type { Manuscript } from "./Manuscript";
import { DEFINING } from "./names";
import { allTests, quoted, untick } from "./parts";
import type { Path } from "./paths";
import { belongsTo, namesUsed, rewriteNames } from "./references";

const NOUNS: Record<string, string> = { givens: "given", streams: "stream", utilities: "utility", steps: "step" };

function entries(file: Manuscript, path: Path): Path[] {
  return [...file.keys(path), ...file.indices(path)].map((key) => [...path, key]);
}

/**
 * Takes out all that needs these names, which are about to go, and says what that was. A part is only unticked.
 * `valueOf` gives the words to leave in a text that showed one of them.
 */
export function removeDependants(file: Manuscript, names: string[], valueOf: (name: string) => string): string[] {
  const gone = [...names];
  const said: string[] = [];
  const isGone = (name: string) => gone.some((owner) => belongsTo(name, owner));
  const needs = (path: Path) => namesUsed(file, path).some(isGone);
  const drop = (path: Path, words: string) => {
    file.remove(path);
    said.push(words);
  };

  for (const section of DEFINING) {
    for (const name of file.keys([section])) {
      if (isGone(name) || !needs([section, name])) continue;
      gone.push(name);
      drop([section, name], `the ${NOUNS[section] ?? ""} ${name} is removed`);
    }
    if (section === "streams" && file.keys(["streams"]).every(isGone)) gone.push("streams");
  }
  for (const path of entries(file, ["require"]).reverse()) {
    if (needs(path)) drop(path, `the requirement “${file.text(path)}” is removed`);
  }
  for (const path of entries(file, ["figure", "exchanger"])) if (needs(path)) file.remove(path);
  for (const path of entries(file, ["figure"])) if (needs(path)) drop(path, "a drawing is removed");
  for (const test of allTests(file).reverse()) if (needs(test)) drop(test, "a test is removed");
  for (const id of file.keys(["parts"])) {
    for (const path of entries(file, ["parts", id, "mistakes"])) {
      const title = file.text([...path, "title"]) || String(path.at(-1));
      if (needs(path)) drop(path, `your mistake “${title}” is removed`);
    }
    const solution = ["parts", id, "design", "solution"];
    if (needs(solution)) drop(solution, "the network of the solution is left to Pinchlab");
    if (!needs(["parts", id])) continue;
    untick(file, id);
    said.push(`the part ${quoted(file, id)} is unticked`);
  }
  rewriteNames(file, (name, shown) => (shown && isGone(name) ? valueOf(name) : undefined));
  return [...new Set(said)];
}

/** Looks up values as they are now, for after they have gone. */
export function valuesAsWritten(file: Manuscript): (name: string) => string {
  const values = new Map(givenPlaces(file).map((path) => [path.slice(1).join("."), file.text([...path, "value"])]));
  return (name) => values.get(name) || "…";
}

/** The givens, and the cells of the stream table, which are givens too. */
export function givenPlaces(file: Manuscript): Path[] {
  const cells = entries(file, ["streams"]).flatMap((stream) => entries(file, stream));
  return [...entries(file, ["givens"]), ...cells.filter((cell) => cell.at(-1) !== "kind")];
}

/** Names together the things of a kind that met the same fate. */
function gathered(consequences: string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const words of consequences) {
    const [, noun, name = "", fate = ""] = /^the (given|step|part) (\w+|“[^”]*”) is (.*)/.exec(words) ?? [];
    const key = noun === undefined ? words : `the ${noun}s * are ${fate}`;
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return [...groups].map(([key, names]) =>
    names[0] === ""
      ? key
      : key.replace("s * are", names.length > 1 ? `s ${listed(names)} are` : ` ${listed(names)} is`),
  );
}

export function report(done: string, consequences: string[]): string {
  const [first, ...rest] = gathered(consequences);
  return first === undefined ? `${done}.` : `${done}. As a result, ${[first, ...rest].join("; ")}.`;
}

/** Removes a given, a stream, a utility or a step, with all that needs it. */
export function removeDefined(file: Manuscript, section: string, name: string): string {
  const consequences = removeDependants(file, [name], valuesAsWritten(file));
  file.remove([section, name]);
  return report(`${name} is removed`, consequences);
}
