import type { Manuscript } from "./Manuscript";
import { fieldOf, type Path } from "./paths";

const ID = "[^.]+";

/** The places whose text is a formula or a name. Any other text can refer to a given only as `{{name}}`. */
const FORMULAS = new RegExp(
  `^(${[
    `(givens|streams\\.${ID})\\.${ID}\\.formula`,
    `steps\\.${ID}(\\.formula|\\.or)?`,
    `require.*`,
    `(parts\\.${ID}\\.design\\.)?utilities\\.${ID}\\.(?!kind)${ID}`,
    `figure\\.(exchanger\\.(?!arrangement)|steamTable).*`,
    `parts\\.${ID}\\.(answer|curve\\.of|choices\\.${ID}\\.when|mistakes\\.${ID}\\.formula)`,
    `parts\\.${ID}\\.table\\.(cascade|shifted|sweep|columns\\.${ID}\\.answer|rows.*)`,
    `parts\\.${ID}\\.design\\.(dtMin|u|tolerance|unitCost.*|rubric.*)`,
    `(figure\\.network|parts|tests).*(\\.units\\[\\d+]\\.(hot|cold|utility|duty|hotOut|coldOut)|\\.fraction)`,
  ].join("|")})$`,
);

/** A number with its unit, which holds no name; or a name that is neither called nor that of an argument. */
const TOKEN =
  /(?<![\w.])(?:[\d.]+(?:e[-+]?\d+)?(?: *°?[a-z]+[²³23]?(?:\/\([^()+*-]*\))?)?|([a-z]\w*(?:\.\w+)?)(?![\w.]| *\(| *=(?!=)))/gi;
const PLACEHOLDER = /\{\{ *([A-Za-z][\w.]*) *}}/g;

type Rewrite = (name: string, shown: boolean) => string | undefined;

function rewritten(file: Manuscript, path: Path, rewrite: Rewrite): string {
  const isChoice = path.at(-1) === "answer" && file.has([...path.slice(0, -1), "choices"]);
  const formula = !isChoice && FORMULAS.test(fieldOf(path[0] === "unasked" ? path.slice(1) : path));
  // In `parallel: lmtd(…, parallel)` the word is the method's own, since a step can name only earlier steps.
  const steps = path[0] === "steps" ? file.keys(["steps"]) : [];
  const later = steps.slice(steps.indexOf(String(path[1])));
  return file
    .text(path)
    .replace(
      formula ? TOKEN : PLACEHOLDER,
      (whole, name?: string) =>
        (name === undefined || later.includes(name) ? undefined : rewrite(name, !formula)) ?? whole,
    );
}

/** Parts and columns that ask for the step of their own name, with no `answer`. */
function implicitAnswers(file: Manuscript, under: Path): Path[] {
  return file.places(under).filter((path) => {
    const field = fieldOf(path[0] === "unasked" ? path.slice(1) : path);
    const asks =
      /^parts\.[^.]+$/.test(field) ||
      (/^parts\.[^.]+\.table\.columns\.[^.]+$/.test(field) && file.has([...path.slice(0, -2), "sweep"]));
    return asks && !["answer", "choices", "table", "curve", "design"].some((key) => file.has([...path, key]));
  });
}

/** Is `H1.cp` the thing called `H1`, or a member of it? */
export function belongsTo(name: string, owner: string): boolean {
  return name === owner || name.startsWith(`${owner}.`);
}

/** The names that the formulas at or under a place use. With `shown`, those that its texts show as well. */
export function namesUsed(file: Manuscript, under: Path, shown = false): string[] {
  const names = implicitAnswers(file, under).map((path) => String(path.at(-1)));
  for (const path of file.places(under)) {
    rewritten(file, path, (name, inText) => {
      if (shown || !inText) names.push(name);
      return undefined;
    });
  }
  return names;
}

export function rewriteNames(file: Manuscript, rewrite: Rewrite) {
  for (const path of file.places()) {
    const text = rewritten(file, path, rewrite);
    if (text !== file.text(path)) file.set(path, text);
  }
}

/** The givens that this one's formula names and cannot use, since they stand below it. */
export function neededFromBelow(file: Manuscript, name: string): string[] {
  const order = file.keys(["givens"]);
  const used = namesUsed(file, ["givens", name]);
  return order.slice(order.indexOf(name) + 1).filter((other) => used.includes(other));
}

/** Moves those above it, with any that they need in turn. */
export function hoistNeeds(file: Manuscript, name: string, waiting: string[] = []) {
  for (const used of neededFromBelow(file, name)) {
    const order = file.keys(["givens"]);
    if (order.indexOf(used) < order.indexOf(name) || waiting.includes(used)) continue;
    file.move(["givens", used], order.indexOf(name));
    hoistNeeds(file, used, [...waiting, name]);
  }
}

/** Renames a given, a stream, a utility or a step wherever it is used. */
export function renameDefined(file: Manuscript, section: string, old: string, name: string) {
  for (const path of implicitAnswers(file, [])) if (path.at(-1) === old) file.set([...path, "answer"], old);
  rewriteNames(file, (used, shown) => {
    const next = name + used.slice(old.length);
    return belongsTo(used, old) ? (shown ? `{{${next}}}` : next) : undefined;
  });
  for (const path of file.places()) if (path.at(-2) === "paths" && path.at(-1) === old) file.renameKey(path, name);
  file.renameKey([section, old], name);
}
