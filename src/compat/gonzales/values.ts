import type { Node } from "../../syntax/index.ts";
import { Writer } from "./writer.ts";

const FLAGS = ["important", "default", "global", "optional"];

/** Writes expressions, which gonzales-pe keeps as flat runs of operands and operators. */
export abstract class ValueWriter extends Writer {
  /** The type of a comma at this place. */
  private comma = "operator";
  /** The type of the innermost brackets. */
  private enclosure = "";

  protected abstract block(node: Node): void;
  protected abstract selectors(node: Node): void;

  protected values(nodes: readonly Node[], comma: string = "operator"): void {
    const outer = this.comma;
    this.comma = comma;
    for (const node of nodes) this.value(node);
    this.comma = outer;
  }

  /** Writes what is left of a name before `end` as identifiers and interpolations. */
  protected name(node: Node, end: number = node.end, type: string = "ident"): void {
    for (const part of node.children) {
      if (part.type !== "Interpolation" || part.start < this.offset || part.start >= end) continue;
      this.leaf(type, part.start);
      this.interpolation(part);
    }
    this.leaf(type, end);
  }

  protected named(type: string, node: Node): void {
    this.parent(type, () => this.name(node));
  }

  protected property(node: Node): void {
    if (node.text.startsWith("--")) this.named("customProperty", node);
    else this.parent("property", () => (node.type === "Property" ? this.name(node) : this.value(node)));
  }

  protected arguments(node: Node): void {
    const comma = this.syntax === "scss" || this.syntax === "sass" ? "delimiter" : "operator";
    this.enclosed("arguments", node, comma);
  }

  protected number(node: Node): void {
    const unit = node.unit ?? "";
    const digits = (): void => this.leaf("number", node.end - unit.length);
    if (/^[+-]/.test(node.text)) this.leaf("operator", node.start + 1);
    if (unit === "") return digits();
    this.parent(unit === "%" ? "percentage" : "dimension", () => {
      digits();
      if (unit !== "%") this.leaf("ident", node.end);
    });
  }

  protected value(node: Node): void {
    if (node.end <= this.offset || this.trivia(node)) return;
    const { children, end } = node;
    switch (node.type) {
      case "Identifier":
        return this.identifier(node);
      case "Raw":
        return this.leaf(/^[\w-]+$/.test(node.text) ? "ident" : "raw", end);
      case "Keyword":
        return this.leaf("ident", end);
      case "Number":
        return this.number(node);
      case "Color":
        return this.leaf("color", end);
      case "String":
        return this.leaf("string", end);
      case "ParentSelector":
        return this.leaf("parentSelector", end);
      case "Flag":
        return this.leaf(FLAGS.find((flag) => flag === node.name) ?? "raw", end);
      case "Variable":
        return this.variable(node);
      case "Operator":
      case "Combinator":
        return this.operator(node);
      case "Punctuation":
        return this.leaf(node.text === "," ? this.comma : node.text === ";" ? "declarationDelimiter" : "operator", end);
      case "Url":
        return this.url(node);
      case "UnicodeRange":
        return this.parent("unicodeRange", () => this.leaf("urange", end));
      case "FunctionCall":
        return this.call(node);
      case "Arguments":
      case "Parameters":
        return this.arguments(node);
      case "Parentheses":
      case "Map":
        return this.enclosed("parentheses", node);
      case "Brackets":
        return this.enclosed("brackets", node);
      case "Braces":
        return this.syntax === "sass" ? this.values(children) : this.enclosed("block", node);
      case "Block":
        return this.block(node);
      case "SelectorList":
        return this.selectors(node);
      case "Guard":
        return this.parent("condition", () => this.values(children, "delimiter"));
      case "ClassSelector":
        return this.named("class", node);
      case "IdSelector":
        return this.named("id", node);
      case "Pair":
      case "Parameter":
      case "Spread":
        return this.item(node);
      case "UnaryOperation":
        if (node.text.startsWith("~") && children[1].type === "String") return this.leaf("escapedString", end);
        break;
      case "CommaList":
        if (node.parts.some((part) => part.type !== "UnicodeRange")) break;
        return this.parent("unicodeRange", () => this.unicodeRanges(children));
    }
    if (children.length === 0) this.leaf("raw", end);
    else for (const child of children) this.value(child);
  }

  protected enclosed(type: string, node: Node, comma?: string): void {
    const outer = this.enclosure;
    this.enclosure = type;
    this.parent(type, () => this.values(node.children.slice(1, -1), comma));
    this.enclosure = outer;
  }

  /** Writes the parts of a declaration around the colon at `children[colon]`. */
  protected declaration(children: readonly Node[], colon: number): void {
    const value = children.findIndex((child, index) => index > colon && !child.isTrivia);
    this.parent("declaration", () => {
      this.property(children[0]);
      this.values(children.slice(1, colon));
      this.leaf("propertyDelimiter", children[colon].end);
      this.values(children.slice(colon + 1, value < 0 ? undefined : value));
      if (value >= 0) this.parent("value", () => this.values(children.slice(value)));
    });
  }

  /** A keyword argument is a declaration, but the pairs of a map or a media feature are flat. */
  private item(node: Node): void {
    const { children } = node;
    const colon = children.findIndex((child) => child.type === "Punctuation" && child.text === ":");
    const [first] = children;
    const isNamed = first.type === "Variable" || first.type === "Identifier";
    const isArgument = this.enclosure !== "parentheses";
    if (colon > 0 && isNamed && isArgument) return this.declaration(children, colon);
    const isSpread = children.length === 2 && children[1].text === "...";
    if (isSpread && first.type === "Variable") this.parent("variablesList", () => this.value(first));
    else if (isSpread && first.type === "FunctionCall") this.parent("functionsList", () => this.value(first));
    else for (const child of children) this.value(child);
  }

  private identifier(node: Node): void {
    const { text } = node;
    if (text.startsWith("--") && node.parent?.type === "Arguments") return this.named("customProperty", node);
    if (text === "*") return this.operator(node);
    if (text.startsWith("#") && node.children.length === 0) return this.leaf("color", node.end);
    if (!text.startsWith("progid:")) return this.name(node);
    // A space may part a filter from its arguments.
    const after = node.next?.next;
    this.leaf("progid", after?.type === "Parentheses" ? after.end : node.end);
  }

  private unicodeRanges(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (!this.trivia(node)) this.leaf(node.type === "UnicodeRange" ? "urange" : "delimiter", node.end);
    }
  }

  private variable(node: Node): void {
    const sigil = this.syntax === "less" ? "@" : "$";
    const index = node.text.indexOf(sigil);
    if (index < 0 || (sigil === "@" && index > 0)) return this.leaf("ident", node.end);
    if (index > 0) {
      this.leaf("ident", node.start + index - 1);
      this.leaf("operator", node.start + index);
    }
    this.parent("variable", () => {
      if (this.text[this.offset] === "@") this.named("variable", node);
      else this.name(node);
    });
  }

  private operator({ text, start, end }: Node): void {
    if (/^[a-z]/i.test(text)) return this.leaf("ident", end);
    if (text !== "==" && text !== "!=") this.leaf("operator", start + 1);
    this.leaf("operator", end);
  }

  private interpolation(node: Node): void {
    if (node.text.startsWith("$")) return this.leaf("ident", node.end);
    const type = this.syntax === "less" ? "interpolatedVariable" : "interpolation";
    this.parent(type, () => this.values(node.children.slice(1, -1), "delimiter"));
  }

  private url(node: Node): void {
    const { text, start, end } = node;
    const open = text.indexOf("(");
    const content = text.slice(open + 1, -1);
    const comment = /^\/\*[^*#@]*\*\//.exec(content)?.[0] ?? "";
    const writeContent = (): void => {
      this.space(end - 1 - content.replace(/^[ \t\n\r\f]+/, "").length);
      this.leaf("multilineComment", this.offset + comment.length);
      this.name(node, start + open + 1 + content.trimEnd().length, "raw");
      this.space(end - 1);
    };
    if (text.startsWith("url(")) return this.parent("uri", writeContent);
    this.parent("function", () => {
      this.name(node, start + open);
      this.parent("arguments", writeContent);
    });
  }

  private call(node: Node): void {
    const [callee, list] = node.children;
    const name = callee.text;
    if (name === "url") return this.parent("uri", () => this.values(list.children.slice(1, -1)));
    if (name === "expression") return this.leaf("expression", node.end);
    if (name.startsWith("progid:")) return this.leaf("progid", node.end);
    this.parent("function", () => {
      this.name(callee);
      this.arguments(list);
    });
  }
}
