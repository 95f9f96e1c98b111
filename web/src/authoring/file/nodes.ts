import { isMap, isScalar, isSeq, Pair, Scalar, YAMLMap, YAMLSeq, type Node } from "yaml";
import type { Tree } from "../../api/authoring";

/** The sections in the order in which they are read. */
const SECTIONS =
  "format title credit text givens streams utilities points figure steps require avoid parts tests unasked".split(" ");
const ONE_LINE = 90;

export function textIn(node: unknown): string {
  return isScalar(node) && typeof node.value === "string" ? node.value : "";
}

export function indexIn(map: YAMLMap, key: string | number | undefined): number {
  return map.items.findIndex((pair) => textIn(pair.key) === key);
}

export function childOf(node: unknown, key: string | number): unknown {
  if (isMap(node)) return node.items[indexIn(node, key)]?.value;
  return isSeq(node) && typeof key === "number" ? node.items[key] : undefined;
}

export function treeOf(node: unknown): Tree {
  if (isMap(node)) return Object.fromEntries(node.items.map((pair) => [textIn(pair.key), treeOf(pair.value)]));
  return isSeq(node) ? node.items.map(treeOf) : textIn(node);
}

/** JSON with its numbers as text. */
export function asTree(json: unknown): Tree {
  if (Array.isArray(json)) return json.map(asTree);
  if (typeof json !== "object" || json === null)
    return typeof json === "string" ? json : json === null ? "" : JSON.stringify(json);
  const entries = Object.entries(json).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, asTree(value)]));
}

/** What is short goes on one line, as a person would write it. */
export function nodeOf(tree: Tree, depth: number): Node {
  // Left bare, a blank would swallow the empty line after it.
  if (typeof tree === "string") return Object.assign(new Scalar(tree), tree === "" && { type: "QUOTE_DOUBLE" });
  const node = Array.isArray(tree) ? new YAMLSeq() : new YAMLMap();
  node.items = Array.isArray(tree)
    ? tree.map((item) => nodeOf(item, depth + 1))
    : Object.entries(tree).map(([key, value]) => new Pair(new Scalar(key), nodeOf(value, depth + 1)));
  const json = JSON.stringify(tree);
  node.flow = depth > 1 && json.length > 2 && json.length < ONE_LINE && !/"ask"|"supply"|\\n/.test(json);
  return node;
}

export function putChild(parent: YAMLMap | YAMLSeq, key: string | number, node: unknown, isRoot: boolean) {
  // `{}` and `[]` would otherwise keep all that is added on one line.
  if (parent.items.length === 0) parent.flow = false;
  if (isSeq(parent)) {
    parent.items[Number(key)] = node;
    return;
  }
  const pair = parent.items[indexIn(parent, key)];
  if (pair) {
    pair.value = node;
    return;
  }
  const name = new Scalar(String(key));
  const rank = SECTIONS.indexOf(name.value);
  name.spaceBefore = isRoot && rank > SECTIONS.indexOf("text");
  const next = isRoot ? parent.items.findIndex((other) => SECTIONS.indexOf(textIn(other.key)) > rank) : -1;
  parent.items.splice(next < 0 ? parent.items.length : next, 0, new Pair(name, node));
}
