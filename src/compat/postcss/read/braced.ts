import type { ChildNode, Container, Declaration } from "postcss";
import { Char } from "../../../source/characters.ts";
import { Reader, type NodeClasses, type Outline } from "./reader.ts";

export interface SassClasses extends NodeClasses {
  readonly VariableDeclaration: new () => Declaration;
  readonly NestedDeclaration: new () => Declaration;
}

/** The class for a declaration, or null for `font: { … }`, which postcss-scss has made known as a rule. */
export function declarationClass(classes: SassClasses, outline: Outline): (new () => Declaration) | null {
  const { statement, block } = outline;
  if (block !== null) return statement.value === null ? null : classes.NestedDeclaration;
  return statement.type === "Declaration" ? classes.Declaration : classes.VariableDeclaration;
}

/** CSS and SCSS. */
export class BracedReader extends Reader<SassClasses> {
  protected statement(parent: Container, outline: Outline): void {
    const { statement, semicolon, block } = outline;
    const node = this.head(parent, outline);
    if (node.type !== "decl") node.raws.between = this.takeTo((semicolon ?? block)?.start ?? statement.end);
    else if (block !== null) node.raws.beforeBlock = this.takeTo(block.start);
    parent.raws.semicolon = semicolon !== null;
    if (block !== null) {
      const container = node as Container;
      container.nodes = [];
      this.taken++;
      this.body(container, block.children);
      container.raws.after = this.takeTo(block.end - 1);
    }
    this.taken = statement.end;
    if (node.type === "rule" && this.text.charCodeAt(this.taken) === Char.Semicolon) {
      node.raws.ownSemicolon = this.takeTo(this.taken + 1);
    }
    this.close(node, this.taken);
  }

  protected head(parent: Container, outline: Outline): ChildNode {
    const { statement, headEnd, semicolon } = outline;
    const { type, start } = statement;
    if (type === "AtRule") return this.atRule(parent, outline);
    const isDeclaration = type === "Declaration" || type === "VariableDeclaration";
    const Class = isDeclaration ? declarationClass(this.classes, outline) : null;
    if (Class === null) return this.rule(parent, start, start, headEnd);

    const node = this.open(new Class(), parent, start);
    const first = this.text.charCodeAt(start);
    // PostCSS keeps the marks of old browser hacks out of a property's name.
    if (type === "Declaration" && (first === Char.Asterisk || first === Char.Underscore)) {
      node.raws.before += this.takeTo(start + 1);
    }
    this.declaration(node, outline, semicolon?.start ?? headEnd);
    return node;
  }
}
