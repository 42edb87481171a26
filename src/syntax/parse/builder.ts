import { Char } from "../../source/characters.ts";
import { SourceFile } from "../../source/file.ts";
import { positionAt } from "../input.ts";
import { Node, Tree, type Origin } from "../node.ts";
import { MAX_DEPTH, Mode } from "../scanner.ts";
import type { NodeType, ParseError, Syntax } from "../types.ts";
import { Skimmer } from "./skimmer.ts";

/** The grammars of the stretches whose parsing can wait. Those from `Expression` on are SassScript. */
export const enum Grammar {
  Selector = 1,
  Value,
  LiteralValue,
  Comment,
  Components,
  Extend,
  AtRoot,
  CssFunction,
  Import,
  Expression,
  Else,
  Each,
  For,
  Module,
  Mixin,
  Function,
  Include,
  Content,
}

/** A deferred node keeps its grammar in this many bits, and its depth above them. */
const GRAMMAR_BITS = 5;

interface Fault {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Builds nodes on a stack. Only `leaf` and `defer` move `offset`, and each pushes a node for the text that it passes,
 * so no grammar can lose or repeat a character.
 */
export abstract class Builder extends Skimmer implements Origin {
  readonly file: SourceFile;
  protected offset = 0;
  protected readonly stack: Node[] = [];
  protected depth = 0;
  /** Set once the nesting limit is reached, after which errors would only be noise. */
  private isQuiet = false;
  private readonly faults: Fault[] = [];
  private readonly skimmed: Node[] = [];
  private errors: ParseError[] | null = null;
  /** The faults that were known before anything skimmed was parsed, or null if a skim found something left open. */
  private outlineFaults: Fault[] | null = null;

  constructor(text: string, syntax: Syntax) {
    super(text, syntax);
    this.file = new SourceFile(text, null);
  }

  /** Parses as much as `grammar` accepts. */
  protected abstract run(grammar: Grammar): void;

  expand(node: Node, deferred: number): Node[] {
    this.depth = deferred >> GRAMMAR_BITS;
    this.offset = node.start;
    this.limit = node.end;
    this.mode = Mode.None;
    this.lastInterpolation = -1;
    this.isQuiet = false;
    this.run(deferred & ((1 << GRAMMAR_BITS) - 1));
    this.rejectRest();
    return this.take(0);
  }

  allErrors(): ParseError[] {
    if (this.errors !== null) return this.errors;
    for (const node of this.skimmed) void node.children;
    const all = this.located(this.faults);
    return (this.errors = all.filter((error, index) => index === 0 || error.start !== all[index - 1].start));
  }

  outlineErrors(): ParseError[] {
    // Only the grammar can tell what was left open.
    if (this.outlineFaults === null) this.allErrors();
    return this.located(this.outlineFaults ?? this.faults);
  }

  /** Parses the whole text as one value or selector list. */
  fragment<Type extends NodeType>(type: Type, grammar: Grammar): Tree<Type> {
    this.trivia();
    this.run(grammar);
    this.rejectRest();
    return this.tree(type);
  }

  protected tree<Type extends NodeType>(type: Type): Tree<Type> {
    this.outlineFaults = this.skimmedUnclosed ? null : [...this.faults];
    return new Tree(type, this, 0, this.text.length, this.take(0), 0);
  }

  protected char(): number {
    return this.at(this.offset);
  }

  /** The offset past the spaces and comments that come next. */
  protected ahead(): number {
    return this.triviaEnd(this.offset);
  }

  protected peek(): number {
    return this.at(this.triviaEnd(this.offset));
  }

  protected leaf(type: NodeType, end: number): void {
    if (end <= this.offset) return;
    this.stack.push(new Node(type, this, this.offset, end, null, 0));
    this.offset = end;
  }

  /** Pushes a node whose children are parsed when they are first asked for. */
  protected defer(type: NodeType, end: number, grammar: Grammar): void {
    if (end <= this.offset) return;
    const node = new Node(type, this, this.offset, end, null, grammar | (this.depth << GRAMMAR_BITS));
    this.stack.push(node);
    this.skimmed.push(node);
    this.offset = end;
  }

  /** Makes the nodes pushed since the stack's length was `mark` the children of a new one. */
  protected wrap(type: NodeType, mark: number): void {
    if (this.stack.length === mark) return;
    const nodes = this.take(mark);
    this.stack.push(new Node(type, this, nodes[0].start, this.offset, nodes, 0));
  }

  protected punctuation(): void {
    this.leaf("Punctuation", this.offset + 1);
  }

  /** Takes `char` as punctuation, with the trivia before it, if it comes next. */
  protected accept(char: number): boolean {
    if (this.peek() !== char) return false;
    this.trivia();
    this.punctuation();
    return true;
  }

  protected acceptKeyword(word: string): boolean {
    if (!this.isWord(this.ahead(), word)) return false;
    this.trivia();
    this.leaf("Keyword", this.offset + word.length);
    return true;
  }

  protected trivia(): void {
    const isOneLine = (this.mode & Mode.OneLine) !== 0;
    do this.leaf("Space", isOneLine ? this.inlineSpaceEnd(this.offset) : this.spaceEnd(this.offset));
    while (this.comment());
  }

  /** Trivia at a place where the statement cannot end, so that even the indented syntax goes on to the next line. */
  protected triviaAcrossLines(): void {
    const { mode } = this;
    this.mode &= ~Mode.OneLine;
    this.trivia();
    this.mode = mode;
  }

  protected comment(): boolean {
    const start = this.offset;
    const end = this.commentEnd(start);
    if (end === start) return false;
    const isLine = this.at(start + 1) === Char.Slash;
    if (!isLine && (end < start + 4 || !this.text.startsWith("*/", end - 2))) {
      this.fail("This comment is never closed. End it with */.", start, start + 2);
    }
    this.leaf(isLine ? "LineComment" : "Comment", end);
    return true;
  }

  protected fail(message: string, start: number, end: number): void {
    if (!this.isQuiet) this.faults.push({ message, start, end: Math.min(end, this.text.length) });
  }

  protected missing(what: string): void {
    this.fail(`${what} is missing here.`, this.offset, this.offset);
  }

  /** Keeps the text up to `end`, which no grammar accepts. */
  protected reject(end: number): void {
    const start = this.offset;
    if (end <= start) return;
    const shown = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    this.fail(`${JSON.stringify(shown)} does not belong here.`, start, end);
    this.leaf("Invalid", end);
  }

  protected rejectRest(): void {
    if (this.offset === this.limit) return;
    this.trivia();
    this.reject(this.limit);
  }

  /** Goes one level deeper, for the caller to undo. At the limit, gives up on the rest of the text instead. */
  protected descend(): boolean {
    if (this.depth < MAX_DEPTH) {
      this.depth++;
      return true;
    }
    this.fail(`The nesting here is deeper than the limit of ${MAX_DEPTH} levels.`, this.offset, this.offset + 1);
    this.isQuiet = true;
    this.leaf("Invalid", this.limit);
    return false;
  }

  /** Takes the bracket that closes the one at `open`. */
  protected closeBracket(closer: number, open: number): void {
    if (this.accept(closer)) return;
    this.fail(`This "${this.text[open]}" is never closed. Add "${String.fromCharCode(closer)}".`, open, open + 1);
  }

  private located(faults: readonly Fault[]): ParseError[] {
    return faults
      .toSorted((a, b) => a.start - b.start)
      .map((fault) => {
        const { line, column } = positionAt(this.file, fault.start);
        return { ...fault, line, column };
      });
  }

  private take(mark: number): Node[] {
    const { stack } = this;
    // oxlint-disable-next-line no-new-array -- An array of the exact size is measurably faster than splice().
    const nodes = new Array<Node>(stack.length - mark);
    for (let i = nodes.length - 1; i >= 0; i--) nodes[i] = stack.pop() as Node;
    return nodes;
  }
}
