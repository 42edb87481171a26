import type { AtRule, ChildNode, Comment, Container, Declaration, Position, Root, Rule } from "postcss";
import { isSpaceOrTab } from "../../../source/characters.ts";
import { parse, type Node as TreeNode, type ParseError, type Syntax, type Tree } from "../../../syntax/index.ts";
import type { SyntaxInput } from "../input.ts";
import { escapeComment, setText } from "../spelling.ts";

/** The classes to make nodes of. */
export interface NodeClasses {
  readonly Root: new () => Root;
  readonly Rule: new () => Rule;
  readonly AtRule: new () => AtRule;
  readonly Declaration: new () => Declaration;
  readonly Comment: new () => Comment;
}

/** The parts of a statement of the tree. */
export interface Outline {
  readonly statement: TreeNode;
  /** How many children come before the semicolon or block, and before the spaces and comments that precede those. */
  readonly headLength: number;
  readonly headEnd: number;
  readonly semicolon: TreeNode | null;
  readonly block: TreeNode | null;
}

/**
 * Makes PostCSS nodes from the statements of the lossless tree, and leaves the rest of that tree unparsed. All text
 * that no node has taken goes to the next `raws.before` or `raws.after`, so none can be lost.
 */
export abstract class Reader<Classes extends NodeClasses = NodeClasses> {
  protected readonly text: string;
  protected readonly syntax: Syntax;
  /** The end of the text that has been given to nodes. */
  protected taken = 0;
  private line = 1;
  private lineStart = 0;
  private lineEnd: number;

  constructor(
    protected readonly input: SyntaxInput,
    protected readonly classes: Classes,
  ) {
    this.text = input.css;
    this.syntax = input.syntax;
    this.lineEnd = this.text.indexOf("\n");
  }

  protected abstract statement(parent: Container, outline: Outline): void;

  read(): Root {
    const tree = parse(this.text, { syntax: this.syntax });
    const fault = this.firstFault(tree);
    if (fault !== undefined) {
      const { message, start, end } = fault;
      throw this.input.error(
        message,
        { offset: start },
        { offset: Math.min(Math.max(end, start + 1), this.text.length) },
      );
    }
    const root = new this.classes.Root();
    root.source = { input: this.input, start: this.positionAt(0), end: undefined };
    this.body(root, tree.children);
    root.raws.after = this.takeTo(this.text.length);
    root.source.end = this.positionAt(this.text.length);
    return root;
  }

  /** PostCSS lets a declaration have no value. */
  protected firstFault(tree: Tree): Pick<ParseError, "message" | "start" | "end"> | undefined {
    return tree.outlineErrors.find(({ start, end }) => start < end || this.text[start - 1] !== ":");
  }

  protected body(parent: Container, children: readonly TreeNode[]): void {
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const { type } = child;
      if (type === "Space" || type === "Punctuation" || type === "Raw") continue;
      if (type === "Comment" || type === "LineComment") this.comment(parent, child);
      else this.statement(parent, outlineOf(child));
    }
  }

  protected takeTo(end: number): string {
    const text = this.text.slice(this.taken, end);
    this.taken = end;
    return text;
  }

  /** Puts a node that starts at `start` into its parent. */
  protected open<Child extends ChildNode>(node: Child, parent: Container, start: number): Child {
    node.raws.before = this.takeTo(start);
    node.source = { input: this.input, start: this.positionAt(start), end: undefined };
    parent.push(node);
    return node;
  }

  /** As in PostCSS, the line and the column are those of the last character, and the offset is past it. */
  protected close(node: ChildNode, end: number): void {
    const position = this.positionAt(end - 1);
    position.offset = end;
    node.source!.end = position;
  }

  /** Lines are counted on from the last position, so offsets must be asked for in order. */
  protected positionAt(offset: number): Position {
    while (this.lineEnd >= 0 && this.lineEnd < offset) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.text.indexOf("\n", this.lineStart);
    }
    return { column: offset - this.lineStart + 1, line: this.line, offset };
  }

  protected comment(parent: Container, { type, start, end }: TreeNode): Comment {
    const node = this.open(new this.classes.Comment(), parent, start);
    const isInline = type === "LineComment";
    const isClosed = !isInline && end >= start + 4 && this.text.startsWith("*/", end - 2);
    const inner = this.text.slice(start + 2, isClosed ? end - 2 : end);
    const rest = inner.trimStart();
    const text = rest.trimEnd();
    const { raws } = node;
    if (isInline) raws.inline = true;
    else if (!isClosed) raws.unclosed = true;
    raws.left = inner.slice(0, inner.length - rest.length);
    raws[this.syntax === "sugarss" ? "inlineRight" : "right"] = rest.slice(text.length);
    node.text = isInline ? escapeComment(text) : text;
    // stylelint-scss expects this of every `//` comment, whereas SugarSS's nodes have it only where it differs.
    if (isInline && (this.syntax !== "sugarss" || node.text !== text)) {
      raws.text = text;
      raws.parsedText = node.text;
    }
    this.close(node, (this.taken = end));
    return node;
  }

  protected rule(parent: Container, start: number, selectorStart: number, end: number): Rule {
    const node = this.open(new this.classes.Rule(), parent, start);
    this.taken = selectorStart;
    setText(node, "selector", this.takeTo(end), this.syntax, false);
    return node;
  }

  protected atRule(parent: Container, { statement, headLength, headEnd }: Outline): AtRule {
    const node = this.open(new this.classes.AtRule(), parent, statement.start);
    const { children } = statement;
    this.nameAndParams(node, children[0].end, headLength > 1 ? children[headLength - 1].start : headEnd, headEnd);
    return node;
  }

  /** Reads an at-rule's name, which follows a mark of one character, and its parameters. */
  protected nameAndParams(node: AtRule, nameEnd: number, paramsStart: number, end: number): void {
    this.taken++;
    node.name = this.takeTo(nameEnd);
    node.raws.afterName = this.takeTo(paramsStart);
    setText(node, "params", this.takeTo(end), this.syntax, false);
  }

  /** Reads a declaration from the end of what is taken to `end`, which may lie past its value. */
  protected declaration(node: Declaration, { statement, headLength, headEnd }: Outline, end: number): void {
    const { children } = statement;
    const last = children[headLength - 1];
    node.prop = this.takeTo(children[children[0].type === "Punctuation" ? 1 : 0].end);
    node.raws.between = this.takeTo(last.type === "Value" ? last.start : headEnd);
    const valueEnd = this.importantStart(headEnd);
    setText(node, "value", this.takeTo(valueEnd < 0 ? end : valueEnd), this.syntax, node.prop.startsWith("--"));
    if (valueEnd >= 0) this.important(node, this.takeTo(end));
  }

  protected important(node: ChildNode & { important?: boolean }, written: string): void {
    node.important = true;
    if (written !== " !important") node.raws.important = written;
  }

  /** Where the `!important` that ends the untaken text at `end` starts, with the spaces before it, or -1. */
  protected importantStart(end: number): number {
    const { text, taken } = this;
    if (end - taken < 10 || (text[end - 1] !== "t" && text[end - 1] !== "T")) return -1;
    const flag = /(?<!\\)!(?:\s|\/\*[^*!]*\*\/)*important$/i.exec(text.slice(taken, end));
    if (flag === null) return -1;
    let start = taken + flag.index;
    while (start > taken && isSpaceOrTab(text.charCodeAt(start - 1))) start--;
    return start;
  }
}

function outlineOf(statement: TreeNode): Outline {
  const { children } = statement;
  let last = children.length - 1;
  const block = children[last].type === "Block" ? children[last--] : null;
  while (children[last].isTrivia) last--;
  const semicolon = children[last].type === "Punctuation" && children[last].text === ";" ? children[last--] : null;
  while (children[last].isTrivia) last--;
  return { statement, headLength: last + 1, headEnd: children[last].end, semicolon, block };
}
