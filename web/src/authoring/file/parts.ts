import type { Offer } from "../../api/authoring";
import type { Manuscript } from "./Manuscript";
import { freeName, partIds } from "./names";
import { asTree } from "./nodes";
import type { Path } from "./paths";

const UNASKED = ["unasked", "parts"];
const WAITING = ["unasked", "tests"];
const ORDER = ["unasked", "order"];

export function placeOfPart(file: Manuscript, id: string): Path {
  return file.has(["parts", id]) ? ["parts", id] : [...UNASKED, id];
}

/** The parts that are asked, with each of the others where it stood. */
export function partsInOrder(file: Manuscript): string[] {
  const ids = file.keys(["parts"]);
  const order = file.indices(ORDER).map((index) => file.text([...ORDER, index]));
  const unasked = file.keys(UNASKED).filter((id) => !ids.includes(id));
  for (const id of order.filter((each) => unasked.includes(each))) {
    const before = order.slice(0, order.indexOf(id)).findLast((each) => ids.includes(each));
    ids.splice(before === undefined ? 0 : ids.indexOf(before) + 1, 0, id);
  }
  return [...new Set([...ids, ...unasked])];
}

function arrange(file: Manuscript, order: string[]) {
  order.filter((id) => file.has(["parts", id])).forEach((id, position) => file.move(["parts", id], position));
  if (file.has(UNASKED)) file.set(ORDER, order);
  else file.remove(ORDER);
}

function testedBy(file: Manuscript, test: Path): string[] {
  return [...file.keys([...test, "answers"]), ...file.keys([...test, "expect"])];
}

function transferTests(file: Manuscript, from: Path, to: Path, wanted: (parts: string[]) => boolean) {
  const indices = file.indices(from).filter((index) => wanted(testedBy(file, [...from, index])));
  indices.forEach((index, gone) => file.transfer([...from, index - gone], [...to, file.indices(to).length]));
}

export function allTests(file: Manuscript): Path[] {
  return [["tests"], WAITING].flatMap((list) => file.indices(list).map((index) => [...list, index]));
}

/** The tests that answer the part wait with it, since its answer may be what another follows from. */
export function untick(file: Manuscript, id: string) {
  const order = partsInOrder(file);
  file.transfer(["parts", id], [...UNASKED, id]);
  transferTests(file, ["tests"], WAITING, (parts) => parts.includes(id));
  arrange(file, order);
}

export function tick(file: Manuscript, id: string) {
  const order = partsInOrder(file);
  file.transfer([...UNASKED, id], ["parts", id]);
  resumeTests(file);
  arrange(file, order);
}

function resumeTests(file: Manuscript) {
  transferTests(file, WAITING, ["tests"], (parts) => parts.every((id) => file.has(["parts", id])));
}

export function addPart(file: Manuscript, { id, part }: Pick<Offer, "id" | "part">): string {
  const name = freeName(id, partIds(file));
  const implicit = !["answer", "choices", "table", "curve", "design"].some((key) => key in part);
  const order = [...partsInOrder(file), name];
  file.set(["parts", name], asTree(implicit && name !== id ? { ...part, answer: id } : part));
  arrange(file, order);
  return name;
}

export function movePart(file: Manuscript, id: string, by: number) {
  const order = partsInOrder(file);
  const from = order.indexOf(id);
  if (from + by >= 0) arrange(file, order.toSpliced(from, 1).toSpliced(from + by, 0, id));
}

export function removePart(file: Manuscript, id: string) {
  const order = partsInOrder(file).filter((other) => other !== id);
  for (const test of allTests(file).reverse()) {
    if (!testedBy(file, test).includes(id)) continue;
    // Other answers may have followed from this one, unless it was right.
    const independent = file.text([...test, "expect", id]) === "correct" && file.keys([...test, "expect"]).length > 1;
    if (independent) for (const list of ["answers", "expect"]) file.remove([...test, list, id]);
    else file.remove(test);
  }
  file.remove(placeOfPart(file, id));
  resumeTests(file);
  arrange(file, order);
}

/** Removes a choice or an author's mistake, and the tests that name it. */
export function removeFromPart(file: Manuscript, part: string, list: "choices" | "mistakes", name: string) {
  for (const test of allTests(file).reverse()) {
    if (file.text([...test, list === "choices" ? "answers" : "expect", part]) === name) file.remove(test);
  }
  if (list === "choices" && file.text(["parts", part, "answer"]) === name) file.remove(["parts", part, "answer"]);
  file.remove(["parts", part, list, name]);
}

export function renameMistake(file: Manuscript, part: string, old: string, name: string) {
  for (const test of allTests(file)) {
    if (file.text([...test, "expect", part]) === old) file.set([...test, "expect", part], name);
  }
  file.renameKey(["parts", part, "mistakes", old], name);
}

/** What a part asks for, so that an offer of the same thing can be left out. */
export function subjectOf(id: string, part: unknown): string {
  const { answer, table, curve, design, choices } = part as Partial<Record<string, Record<string, unknown>>>;
  if (design) return "design";
  if (choices) return `choice ${id}`;
  return JSON.stringify(
    table ? [table.cascade, table.shifted, table.sweep] : curve ? [curve.kind, curve.of] : (answer ?? id),
  );
}

const QUOTED = 40;

/** How a notice names a part: by the start of its question, since its letter is about to go to another. */
export function quoted(file: Manuscript, id: string): string {
  const ask =
    file
      .text([...placeOfPart(file, id), "ask"])
      .replace(/[\s“”]+/g, " ")
      .trim() || id;
  return `“${ask.length > QUOTED ? `${ask.slice(0, QUOTED).replace(/ \S*$/, "")}…` : ask}”`;
}

/** The letter that students see, for a part that is asked: a to z, then aa, ab and so on. */
export function labelOf(file: Manuscript, id: string): string | undefined {
  const letters = (index: number): string =>
    (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
  const index = file.keys(["parts"]).indexOf(id);
  return index < 0 ? undefined : letters(index);
}
