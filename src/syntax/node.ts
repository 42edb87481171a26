import { SourceFile } from "../source/file.ts";
import { positionAt } from "./input.ts";
import { decodeEscapes, nameOf, namespaceOf } from "./names.ts";
import type { NodeJson, NodeType, ParseError, Position, Syntax } from "./types.ts";

/** The parse that a node came from. */
export interface Origin {
  readonly file: SourceFile;
  readonly syntax: Syntax;
  /** Parses the children of a node that has so far been only skimmed. */
  expand(node: Node, deferred: number): Node[];
  allErrors(): ParseError[];
  outlineErrors(): ParseError[];
}

/** What can be put into a tree. A string becomes a `Raw` node. */
export type Content = Node | string;

/** Return `false` to skip the node's descendants. */
export type Visitor = (node: Node) => unknown;

const NO_CHILDREN: readonly Node[] = [];
const NUMBER = /^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i;

/** A node of the lossless tree. Its text is that of its children, in order, with nothing between them. */
export class Node<Type extends NodeType = NodeType> {
  readonly type: Type;
  /** Offsets in the parsed text, end exclusive. Edits do not move them. */
  readonly start: number;
  readonly end: number;
  parent: Node | null;
  protected readonly origin: Origin;
  /** An edit replaces the array, so a loop over the old one is never disturbed. */
  private nodes: readonly Node[];
  /** Tells the origin how to parse the children when they are first asked for. 0 once they are there. */
  private deferred: number;
  /** Undefined while the node is as it was parsed; then a leaf's new text, or null where the children decide. */
  private edited: string | null | undefined;

  /** @internal */
  constructor(type: Type, origin: Origin, start: number, end: number, nodes: Node[] | null, deferred: number) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.parent = null;
    this.origin = origin;
    this.nodes = nodes ?? NO_CHILDREN;
    this.deferred = deferred;
    this.edited = undefined;
    if (nodes !== null) this.adopt(nodes);
  }

  get syntax(): Syntax {
    return this.origin.syntax;
  }

  /** Every child, spaces, comments and punctuation included. A leaf has none. */
  get children(): readonly Node[] {
    if (this.deferred !== 0) {
      this.adopt(this.origin.expand(this, this.deferred));
      this.deferred = 0;
    }
    return this.nodes;
  }

  set children(content: readonly Content[]) {
    const nodes = content.map((item) => (typeof item === "string" ? createNode("Raw", item, this.syntax) : item));
    for (const node of nodes) {
      if (node.contains(this)) throw new RangeError("A node cannot be put inside itself. Insert a clone() instead.");
    }
    if (new Set(nodes).size < nodes.length)
      throw new RangeError("A node cannot stand twice. Insert a clone() instead.");
    for (const node of nodes) if (node.parent !== this) node.remove();
    this.change(nodes, null);
  }

  /** The node's text, edits included. Setting it makes the node a leaf; the new text is not parsed. */
  get text(): string {
    if (this.edited === undefined) return this.origin.file.text.slice(this.start, this.end);
    if (this.edited !== null) return this.edited;
    let text = "";
    for (const child of this.nodes) text += child.text;
    return text;
  }

  set text(text: string) {
    this.change(NO_CHILDREN, String(text));
  }

  /** Where the node was in the parsed text, end exclusive. */
  get position(): { start: Position; end: Position } {
    const { file } = this.origin;
    return { start: positionAt(file, this.start), end: positionAt(file, this.end) };
  }

  get isTrivia(): boolean {
    return this.type === "Space" || this.type === "Comment" || this.type === "LineComment";
  }

  /** The children that carry meaning: all but spaces, comments and punctuation. */
  get parts(): Node[] {
    return this.children.filter((child) => !child.isTrivia && child.type !== "Punctuation");
  }

  /** The name without its sigil or namespace and with its escapes decoded, or null for a type that has none. */
  get name(): string | null {
    return nameOf(this);
  }

  /** The `math` of `math.div()` and `math.$pi`, or the `svg` of `svg|a`. */
  get namespace(): string | null {
    return namespaceOf(this);
  }

  get selector(): Node<"SelectorList"> | null {
    return this.child("SelectorList");
  }

  get prelude(): Node<"Prelude"> | null {
    return this.child("Prelude");
  }

  get property(): Node<"Property"> | null {
    return this.child("Property");
  }

  get value(): Node<"Value"> | null {
    return this.child("Value");
  }

  get block(): Node<"Block"> | null {
    return this.child("Block");
  }

  /** The names of a declaration's flags, such as `important` and `default`. */
  get flags(): string[] {
    const holder = this.value ?? this.prelude ?? this;
    if (!holder.text.includes("!")) return [];
    return holder.children.filter((child) => child.type === "Flag").map((flag) => flag.name ?? "");
  }

  /** A `Number` without its unit. */
  get number(): number | null {
    return this.type === "Number" ? Number(NUMBER.exec(this.text)?.[0]) : null;
  }

  /** A `Number`'s unit, which may be empty. */
  get unit(): string | null {
    return this.type === "Number" ? this.text.replace(NUMBER, "") : null;
  }

  /** The text with its escapes decoded, and without the quotes of a `String` or the `url()` of a `Url`. */
  get unquoted(): string {
    const { text } = this;
    if (this.type === "Url") return decodeEscapes(text.slice(text.indexOf("(") + 1, -1).trim());
    if (this.type !== "String") return decodeEscapes(text);
    return decodeEscapes(text.slice(1, text.endsWith(text[0]) ? -1 : undefined));
  }

  get previous(): Node | null {
    return this.sibling(-1);
  }

  get next(): Node | null {
    return this.sibling(1);
  }

  is<Wanted extends NodeType>(type: Wanted): this is Node<Wanted> {
    return (this.type as NodeType) === type;
  }

  /** The first child of a type. */
  child<Wanted extends NodeType>(type: Wanted): Node<Wanted> | null {
    for (const child of this.children) if (child.is(type)) return child;
    return null;
  }

  /** The nearest ancestor of a type. */
  closest<Wanted extends NodeType>(type: Wanted): Node<Wanted> | null {
    for (let node = this.parent; node !== null; node = node.parent) if (node.is(type)) return node;
    return null;
  }

  /** Whether `other` is this node or lies inside it. */
  contains(other: Node): boolean {
    for (let node: Node | null = other; node !== null; node = node.parent) if (node === this) return true;
    return false;
  }

  /** Every descendant of a type, in source order. */
  findAll<Wanted extends NodeType>(type: Wanted): Node<Wanted>[] {
    const found: Node<Wanted>[] = [];
    this.walk((node) => {
      if (node.is(type)) found.push(node);
    });
    return found;
  }

  /** The innermost node that covered an offset of the parsed text. */
  nodeAt(offset: number): Node | null {
    if (offset < this.start || offset >= this.end) return null;
    for (const child of this.children) {
      const found = child.origin === this.origin ? child.nodeAt(offset) : null;
      if (found !== null) return found;
    }
    return this;
  }

  /** Visits the descendants in source order. Visitors may edit: removed nodes are skipped, as are new siblings. */
  walk(enter: Visitor, leave?: Visitor): void {
    for (const child of this.children) {
      if (child.parent !== this) continue;
      if (enter(child) !== false && child.parent === this) child.walk(enter, leave);
      leave?.(child);
    }
  }

  /** Like `walk`, but visits only statements and the comments between them, and parses nothing further. */
  walkStatements(enter: Visitor, leave?: Visitor): void {
    const body: Node | null = this.type === "Stylesheet" || this.type === "Block" ? this : this.block;
    if (body === null) return;
    for (const child of body.children) {
      if (child.parent !== body || child.type === "Space" || child.type === "Punctuation") continue;
      if (enter(child) !== false && child.parent === body && !child.isTrivia) child.walkStatements(enter, leave);
      leave?.(child);
    }
  }

  /** Adds children at the end, which in a block is before the closing brace. */
  append(...content: Content[]): void {
    const { length } = this.openChildren();
    this.splice(this.isBrace(length - 1, "}") ? length - 1 : length, 0, content);
  }

  /** Adds children at the start, which in a block is after the opening brace. */
  prepend(...content: Content[]): void {
    this.openChildren();
    this.splice(this.isBrace(0, "{") ? 1 : 0, 0, content);
  }

  before(...content: Content[]): void {
    this.spliceSiblings(0, 0, content);
  }

  after(...content: Content[]): void {
    this.spliceSiblings(1, 0, content);
  }

  replaceWith(...content: Content[]): void {
    this.spliceSiblings(0, 1, content);
  }

  remove(): void {
    const { parent } = this;
    parent?.change(parent.nodes.toSpliced(parent.nodes.indexOf(this), 1), null);
  }

  /** A deep copy with the same positions and no parent. */
  clone(): this {
    const nodes = this.children.length === 0 ? null : this.children.map((child) => child.clone());
    const Class = this.constructor as typeof Node;
    const copy = new Class(this.type, this.origin, this.start, this.end, nodes, 0);
    copy.edited = this.edited;
    return copy as this;
  }

  toString(): string {
    return this.text;
  }

  toJSON(): NodeJson {
    const { type, start, end, children } = this;
    if (children.length === 0) return { type, start, end, text: this.text };
    return { type, start, end, children: children.map((child) => child.toJSON()) };
  }

  private sibling(step: number): Node | null {
    const siblings = this.parent?.nodes;
    return siblings?.[siblings.indexOf(this) + step] ?? null;
  }

  /** The children, after a leaf that is about to gain some has kept its text as the first. */
  private openChildren(): readonly Node[] {
    if (this.children.length === 0 && this.text !== "") this.children = [this.text];
    return this.nodes;
  }

  private isBrace(index: number, brace: string): boolean {
    const child = this.children[index];
    return this.type === "Block" && child?.type === "Punctuation" && child.text === brace;
  }

  private spliceSiblings(step: number, count: number, content: Content[]): void {
    const { parent } = this;
    if (parent === null) throw new RangeError("This node has no parent, so nothing can stand beside it or replace it.");
    parent.splice(parent.nodes.indexOf(this) + step, count, content);
  }

  private splice(index: number, count: number, content: Content[]): void {
    const moved = new Set(content);
    const stays = (node: Node): boolean => !moved.has(node);
    const { nodes } = this;
    this.children = [...nodes.slice(0, index).filter(stays), ...content, ...nodes.slice(index + count).filter(stays)];
  }

  private adopt(nodes: readonly Node[]): void {
    for (let i = 0; i < nodes.length; i++) nodes[i].parent = this;
    this.nodes = nodes;
  }

  private change(nodes: readonly Node[], text: string | null): void {
    for (const old of this.nodes) old.parent = null;
    this.adopt(nodes);
    this.deferred = 0;
    this.edited = text;
    for (let node = this.parent; node !== null && node.edited !== null; node = node.parent) node.edited = null;
  }
}

/** The root of a parse. */
export class Tree<Type extends NodeType = "Stylesheet"> extends Node<Type> {
  /** The faults in the parsed text, in source order. Asking for them parses everything that was only skimmed. */
  get errors(): ParseError[] {
    return this.origin.allErrors();
  }

  /** The faults that hide where statements start and end. For a sound outline, this parses nothing further. */
  get outlineErrors(): ParseError[] {
    return this.origin.outlineErrors();
  }

  /** The line and column of an offset in the parsed text. */
  positionAt(offset: number): Position {
    return positionAt(this.origin.file, offset);
  }

  override toJSON(): NodeJson & { syntax: Syntax; errors: ParseError[] } {
    return { ...super.toJSON(), syntax: this.syntax, errors: this.errors };
  }
}

/** Makes a leaf from text, which is not parsed, or a parent from children. */
export function createNode<Type extends NodeType>(
  type: Type,
  content: string | readonly Content[],
  syntax: Syntax = "scss",
): Node<Type> {
  const origin: Origin = {
    file: new SourceFile("", null),
    syntax,
    expand: () => [],
    allErrors: () => [],
    outlineErrors: () => [],
  };
  const node = new Node(type, origin, 0, 0, null, 0);
  if (typeof content === "string") node.text = content;
  else node.children = content;
  return node;
}
