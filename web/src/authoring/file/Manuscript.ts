import { Document, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, visit, YAMLMap, YAMLSeq } from "yaml";
import type { Fault, Tree } from "../../api/authoring";
import { childOf, indexIn, nodeOf, putChild, textIn, treeOf } from "./nodes";
import { shorthandAt, type Path } from "./paths";
import { commented, uncommented } from "./unasked";

const STYLE = { lineWidth: 0, flowCollectionPadding: false, singleQuote: null, doubleQuotedMinMultiLineLength: 1e9 };

function parse(source: string): Document | Fault {
  const document = parseDocument(source, { schema: "failsafe", prettyErrors: false });
  const faultAt = (offset: number, cause: string) => ({
    line: source.slice(0, offset).split("\n").length,
    field: "",
    cause,
  });
  const [error] = document.errors;
  if (error) return faultAt(error.pos[0], `this is not valid YAML: ${error.message}`);
  if (!isMap(document.contents)) return faultAt(0, "the file must be a set of “name: value” entries");
  const faults: Fault[] = [];
  visit(document, {
    Alias(_, alias) {
      faults.push(faultAt(alias.range?.[0] ?? 0, "YAML aliases are not allowed. Write the value out"));
    },
  });
  return faults[0] ?? document;
}

/** An exercise's YAML, edited in place so that comments, order and unknown fields survive. All scalars are text. */
export class Manuscript {
  private constructor(private readonly document: Document) {}

  static read(source: string): Manuscript | Fault {
    const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    const whole = parse(uncommented(text));
    const parsed = whole instanceof Document ? whole : parse(text);
    return parsed instanceof Document ? new Manuscript(parsed) : parsed;
  }

  source(): string {
    return commented(this.document.toString(STYLE));
  }

  private node(path: Path): unknown {
    let node: unknown = this.document.contents;
    for (const [depth, key] of path.entries()) {
      if (!(isScalar(node) && shorthandAt(path.slice(0, depth)) === key)) node = childOf(node, key);
    }
    return node;
  }

  has(path: Path): boolean {
    return this.node(path) !== undefined;
  }

  isList(path: Path): boolean {
    return isSeq(this.node(path));
  }

  isText(path: Path): boolean {
    return !isCollection(this.node(path));
  }

  /** Blank where there is none. */
  text(path: Path): string {
    return textIn(this.node(path));
  }

  tree(path: Path): Tree {
    return treeOf(this.node(path));
  }

  keys(path: Path): string[] {
    const node = this.node(path);
    return isMap(node) ? node.items.map((pair) => textIn(pair.key)) : [];
  }

  indices(path: Path): number[] {
    const node = this.node(path);
    return isSeq(node) ? [...node.items.keys()] : [];
  }

  /** This place and all below it. */
  places(path: Path = []): Path[] {
    return [path, ...[...this.keys(path), ...this.indices(path)].flatMap((key) => this.places([...path, key]))];
  }

  set(path: Path, value: Tree) {
    const old = this.node(path);
    if (isScalar(old) && typeof value === "string") {
      old.value = value;
      if (value.includes("\n")) old.type = "BLOCK_LITERAL";
      else if (value === "") old.type = "QUOTE_DOUBLE";
      // Quotes that a half-typed text needed do not outlast it.
      else if (old.type === "QUOTE_DOUBLE") old.type = undefined;
    } else {
      const node = nodeOf(value, path.length);
      if (isNode(old)) Object.assign(node, { comment: old.comment, commentBefore: old.commentBefore });
      this.put(path, node);
    }
  }

  /** For an optional field, which goes when it is blank. */
  setOrRemove(path: Path, text: string) {
    if (text.trim() === "") this.remove(path);
    else this.set(path, text);
  }

  append(path: Path, value: Tree) {
    this.set([...path, this.indices(path).length], value);
  }

  private put(path: Path, node: unknown) {
    const owner = path.slice(0, -1);
    const key = path.at(-1) ?? "";
    const found = this.node(owner);
    let parent = typeof key === "number" ? isSeq(found) && found : isMap(found) && found;
    if (!parent) {
      parent = typeof key === "number" ? new YAMLSeq() : new YAMLMap();
      const short = shorthandAt(owner);
      if (isMap(parent) && short !== undefined && isScalar(found)) {
        putChild(parent, short, found, false);
        parent.flow = true;
        parent.comment = found.comment;
        found.comment = undefined;
      }
      this.put(owner, parent);
    }
    putChild(parent, key, node, owner.length === 0);
  }

  /** A list or a set that this leaves empty goes too. */
  remove(path: Path) {
    const owner = path.slice(0, -1);
    const parent = this.node(owner);
    if (!this.has(path)) return;
    if (isCollection(parent)) parent.items.splice(this.position(path), 1);
    if (owner.length > 0 && (!isCollection(parent) || parent.items.length === 0)) this.remove(owner);
  }

  private position(path: Path): number {
    const parent = this.node(path.slice(0, -1));
    return isMap(parent) ? indexIn(parent, path.at(-1)) : Number(path.at(-1));
  }

  /** To another position among its neighbours, with its comments. */
  move(path: Path, position: number) {
    const parent = this.node(path.slice(0, -1));
    if (!isCollection(parent) || !this.has(path) || position < 0) return;
    const items: unknown[] = parent.items;
    const first = isMap(parent) ? parent.items[0]?.key : items[0];
    // The comment over the first entry is held by the whole collection.
    if (isNode(first) && parent.commentBefore) {
      first.commentBefore = parent.commentBefore;
      parent.commentBefore = undefined;
    }
    items.splice(position, 0, ...items.splice(this.position(path), 1));
  }

  /** To another list or set, with its comments. */
  transfer(from: Path, to: Path) {
    this.move(from, this.position(from));
    const commentBefore = this.keyNode(from)?.commentBefore;
    this.put(to, this.node(from));
    Object.assign(this.keyNode(to) ?? {}, { commentBefore });
    this.remove(from);
  }

  renameKey(path: Path, name: string) {
    const key = this.keyNode(path);
    if (key) key.value = name;
  }

  private keyNode(path: Path) {
    const parent = this.node(path.slice(0, -1));
    const key = isMap(parent) ? parent.items[this.position(path)]?.key : undefined;
    return isScalar(key) ? key : undefined;
  }
}

/** The source after a change. One that cannot be read stays as it is. */
export function edited(source: string, change: (file: Manuscript) => unknown): string {
  const file = Manuscript.read(source);
  if (!(file instanceof Manuscript)) return source;
  change(file);
  return file.source();
}
