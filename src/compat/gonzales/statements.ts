import { isSpaceOrTab } from "../../source/characters.ts";
import type { Node } from "../../syntax/index.ts";
import type { Node as GonzalesNode } from "./node.ts";
import { SelectorWriter } from "./selectors.ts";

const SASS_RULES = new Map([
  ["include", "include"],
  ["mixin", "mixin"],
  ["extend", "extend"],
  ["if", "conditionalStatement"],
  ["else", "conditionalStatement"],
  ["each", "loop"],
  ["for", "loop"],
  ["while", "loop"],
]);

export class StatementWriter extends SelectorWriter {
  /** In the indented syntax, whether the next line break stands for a semicolon. */
  private awaitsDelimiter = false;

  stylesheet(tree: Node): GonzalesNode {
    this.parent("stylesheet", () => this.statements(tree.children));
    return this.nodes[0];
  }

  /** An indented block starts after the line break that opens it, and takes in the one that ends it. */
  protected block(node: Node): void {
    if (this.syntax !== "sass") return this.parent("block", () => this.statements(node.children.slice(1, -1)));
    this.lineEnd();
    this.parent("block", () => {
      this.statements(node.children);
      this.lineEnd();
    });
  }

  private statements(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (node.type === "Space" && this.awaitsDelimiter) this.lineEnd();
      if (this.trivia(node)) continue;
      // A semicolon, and the trivia before it, stand beside their statement.
      const { children } = node;
      const hasSemicolon = children.at(-1)?.type === "Punctuation" && children.at(-1)?.text === ";";
      const last = hasSemicolon ? children.slice(0, -1).findLastIndex((child) => !child.isTrivia) : children.length - 1;
      this.statement(node, children.slice(0, last + 1));
      this.values(children.slice(last + 1));
      const endsWithDelimiter = ["declaration", "include"].includes(this.nodes.at(-1)?.type ?? "");
      this.awaitsDelimiter = this.syntax === "sass" && endsWithDelimiter && node.block === null;
    }
  }

  /** Writes the spaces that end this line, and its line break, unless they have been written. */
  private lineEnd(): void {
    if (/[\n\r\f]/.test(this.text[this.offset - 1])) return;
    let end = this.offset;
    while (isSpaceOrTab(this.text.charCodeAt(end))) end++;
    this.leaf("space", end);
    if (this.lineBreakEnd() === end) return;
    this.leaf(this.awaitsDelimiter ? "declarationDelimiter" : "space", this.lineBreakEnd());
    this.awaitsDelimiter = false;
  }

  private statement(node: Node, children: readonly Node[]): void {
    switch (node.type) {
      case "Rule":
        return this.rule(node, children);
      case "Declaration":
      case "VariableDeclaration": {
        const colon = children.findIndex((child) => child.type === "Punctuation");
        return colon === 0 ? this.oldDeclaration(children) : this.declaration(children, colon);
      }
      case "AtRule":
        return this.atRule(node, children);
      case "MixinDefinition":
        return this.parent("mixin", () => this.values(children));
      case "MixinCall":
        return this.parent(node.findAll("Block").length > 0 ? "mixin" : "include", () => this.values(children));
      default:
        return this.value(node);
    }
  }

  private rule(node: Node, children: readonly Node[]): void {
    const [selector, ...others] = node.selector?.children ?? [];
    const isExtend =
      this.syntax === "less" &&
      others.length === 0 &&
      selector?.type === "Selector" &&
      selector.text.includes(":extend(");
    this.parent(isExtend ? "extend" : "ruleset", () => {
      if (isExtend) this.selectorParts(selector);
      this.values(isExtend ? children.slice(1) : children);
    });
  }

  /** The indented syntax's `:name value`. */
  private oldDeclaration([colon, property, ...rest]: readonly Node[]): void {
    this.parent("declaration", () => {
      this.leaf("propertyDelimiter", colon.end);
      this.property(property);
      this.values(rest.slice(0, -1));
      this.parent("value", () => this.values(rest.slice(-1)));
    });
  }

  private atRule(node: Node, children: readonly Node[]): void {
    const isSass = this.syntax === "scss" || this.syntax === "sass";
    const type = (isSass ? SASS_RULES.get(node.name ?? "") : undefined) ?? "atrule";
    const headEnd = children.findLastIndex((child) => child.type === "AtKeyword" || child.type === "Prelude") + 1;
    const writeHead = (): void => {
      const [keyword] = children;
      if (keyword.text.startsWith("@")) this.named("atkeyword", keyword);
      else this.leaf("operator", keyword.end);
      for (const child of children.slice(1, headEnd)) if (!this.trivia(child)) this.prelude(child, node.name);
    };
    this.parent(type, () => {
      if (type === "conditionalStatement") this.parent("condition", writeHead);
      else writeHead();
      this.values(children.slice(headEnd));
      if (type === "atrule" && node.block === null) this.trailingTrivia(node);
    });
  }

  /** A plain at-rule takes in what stands between it and its semicolon or, failing that, the next statement. */
  private trailingTrivia(rule: Node): void {
    if (this.syntax === "sass") return this.lineEnd();
    for (const child of rule.children) this.trivia(child);
    if (this.offset < rule.end) return;
    for (let node = rule.next; node !== null && this.trivia(node);) node = node.next;
  }

  /** The `:global(name)` of CSS modules. */
  private scopedName(call: Node): void {
    this.parent("pseudoClass", () => this.pseudo(call));
  }

  private prelude(node: Node, rule: string | null): void {
    const { children } = node;
    if (rule === "function" && children.at(-1)?.type === "Parameters") {
      return this.parent("function", () => this.values(children));
    }
    const takesArguments = rule === "include" || rule === "mixin";
    for (const child of children) {
      if (child.type === "Arguments" && !takesArguments) this.enclosed("parentheses", child);
      else if (child.text === ":" && child.next?.type === "FunctionCall") this.scopedName(child.next);
      else this.values([child]);
    }
  }
}
