import { marksOf } from "./marks.ts";

export type Syntax = "css" | "less" | "sass" | "scss";

/** The place of a character, counted from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface NodeOptions {
  type: string;
  content: string | Node[];
  syntax?: Syntax;
  start?: Position;
  end?: Position;
}

export type ChildCallback = (child: Node, index: number, parent: Node) => unknown;

/** The node that a traversal starts from has no index and no parent, and is at level 1. */
export type TraverseCallback = (node: Node, index: number | undefined, parent: Node | null, level: number) => unknown;

/** A node as gonzales-pe has it: plain data that callers change in place. */
export class Node {
  type: string;
  content: string | Node[];
  syntax: Syntax | undefined;
  start?: Position;
  /** The place of the last character. */
  end?: Position;

  constructor({ type, content, syntax, start, end }: NodeOptions) {
    this.type = type;
    this.content = content;
    this.syntax = syntax;
    if (start !== undefined) this.start = start;
    if (end !== undefined) this.end = end;
  }

  get length(): number {
    return childrenOf(this).length;
  }

  is(type: string): boolean {
    return this.type === type;
  }

  contains(type: string): boolean {
    return childrenOf(this).some((child) => child.type === type);
  }

  get(index: number): Node | null {
    return childrenOf(this)[index] ?? null;
  }

  first(type?: string): Node | null {
    return childrenOf(this).find((child) => !type || child.type === type) ?? null;
  }

  last(type?: string): Node | null {
    return childrenOf(this).findLast((child) => !type || child.type === type) ?? null;
  }

  forEach(callback: ChildCallback): void;
  forEach(type: string, callback: ChildCallback): void;
  forEach(filter: string | ChildCallback, callback?: ChildCallback): void {
    const { length } = this;
    for (let index = 0; index < length; index++) visitChild(this, index, filter, callback);
  }

  /** Like `forEach`, from the last child to the first. */
  eachFor(callback: ChildCallback): void;
  eachFor(type: string, callback: ChildCallback): void;
  eachFor(filter: string | ChildCallback, callback?: ChildCallback): void {
    for (let index = this.length - 1; index >= 0; index--) visitChild(this, index, filter, callback);
  }

  insert(index: number, node: Node): void {
    childrenOf(this).splice(index, 0, node);
  }

  /** Gives the removed node in an array, as gonzales-pe does in spite of its manual. */
  removeChild(index: number): Node[] {
    return childrenOf(this).splice(index, 1);
  }

  traverse(callback: TraverseCallback): void {
    traverse(this, undefined, null, 1, callback);
  }

  traverseByType(type: string, callback: TraverseCallback): void {
    this.traverseByTypes([type], callback);
  }

  traverseByTypes(types: readonly string[], callback: TraverseCallback): void {
    this.traverse((node, index, parent, level) => types.includes(node.type) && callback(node, index, parent, level));
  }

  toJson(): string {
    return JSON.stringify(this, null, 2);
  }

  toString(): string {
    return print(this, this.syntax);
  }
}

/** A comment of the indented syntax that has no closing mark, and is printed without one. */
export class OpenComment extends Node {}

function childrenOf(node: Node): Node[] {
  return Array.isArray(node.content) ? node.content : [];
}

function visitChild(parent: Node, index: number, filter: string | ChildCallback, callback?: ChildCallback): void {
  const child = parent.get(index);
  if (child === null) return;
  if (typeof filter === "function") filter(child, index, parent);
  else if (!filter || child.type === filter) callback?.(child, index, parent);
}

function traverse(
  node: Node,
  index: number | undefined,
  parent: Node | null,
  level: number,
  callback: TraverseCallback,
): void {
  callback(node, index, parent, level);
  for (let i = 0; i < node.length; i++) traverse(childrenOf(node)[i], i, node, level + 1, callback);
}

/** Nodes that a caller made seldom name a syntax, so the one being printed decides. */
function print(node: Node, syntax: Syntax | undefined): string {
  const { type, content } = node;
  const [before, after] = marksOf(type, syntax);
  if (node instanceof OpenComment && type === "multilineComment") return before + String(content);
  if (!Array.isArray(content)) return before + (content ?? "") + after;
  let text = before;
  for (const child of content) text += print(child, syntax);
  return text + after;
}
