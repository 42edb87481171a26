import type { ChildNode, Container } from "postcss";
import { declarationClass, type SassClasses } from "./braced.ts";
import { Reader, type Outline } from "./reader.ts";

/** The indented syntax. What only it can say goes into raws of their own, so that the usual ones describe SCSS. */
export class IndentedReader extends Reader<SassClasses> {
  protected statement(parent: Container, outline: Outline): void {
    const { statement, headLength, semicolon, block } = outline;
    const node = this.head(parent, outline);
    if (semicolon !== null) node.raws.sassEnding = this.takeTo(semicolon.end);
    if (block !== null) {
      const container = node as Container;
      container.nodes = [];
      // As in SCSS, a comment on the line that opens a block is its first child.
      const comments = statement.children
        .slice(headLength)
        .filter((child) => child.isTrivia && child.start >= this.taken);
      this.body(container, comments);
      this.body(container, block.children);
    }
    this.close(node, this.taken);
  }

  private head(parent: Container, outline: Outline): ChildNode {
    const { statement, headEnd } = outline;
    const { type, start } = statement;
    const mark = this.text[start];
    if (type === "AtRule") {
      const node = this.atRule(parent, outline);
      if (mark === "@") return node;
      node.name = mark === "=" ? "mixin" : "include";
      node.raws.shorthand = { mark, gap: node.raws.afterName };
      node.raws.afterName = " ";
      return node;
    }
    const Class = type === "Rule" ? null : declarationClass(this.classes, outline);
    const isMarked = statement.children[0].type === "Punctuation";
    if (Class === null) {
      const node = this.rule(parent, start, isMarked ? start + 1 : start, headEnd);
      if (isMarked) node.raws.shorthand = { mark, gap: "" };
      return node;
    }
    const node = this.open(new Class(), parent, start);
    if (isMarked) this.taken++;
    this.declaration(node, outline, headEnd);
    if (isMarked) {
      node.raws.shorthand = { mark, gap: node.raws.between };
      node.raws.between = ": ";
    }
    return node;
  }
}
