// Prints the part of a statement that comes before its block: a selector, a declaration or an at-rule's prelude.
import type { Node } from "../../syntax/index.ts";
import { isAssignment } from "./body.ts";
import type { Settings } from "./settings.ts";
import { isCustom, spellColor, spellElement, spellNumber, spellString } from "./spelling.ts";
import { hasBreak, shifted, withIndent } from "./whitespace.ts";

/** Where a statement stands. */
export interface Margin {
  /** The indentation that it had, and the one that it gets. They are equal if its later lines are to stay. */
  readonly from: string;
  readonly to: string;
  /** The indentation for line breaks in its selector and before its brace, or null if they keep their own. */
  readonly indent: string | null;
}

/** A selector with nothing in it for an option to change. */
const PLAIN_SELECTOR = /^[a-z\d.#:&%*_ -]*$/;
const STARTS_NAME = /^(?:-?[a-z_\\\x80-\uffff]|--|-?#\{|:)/i;

export class HeadPrinter {
  constructor(
    private readonly source: string,
    private readonly settings: Settings,
  ) {}

  /** The head with the white space after it. `valuePadding` goes before a declaration's value. */
  head(statement: Node, margin: Margin, valuePadding: number): string {
    return this.children(statement, margin, valuePadding, null);
  }

  /** What `head` prints before a declaration's value. */
  beforeValue(declaration: Node, margin: Margin): string {
    return this.children(declaration, margin, 0, declaration.value);
  }

  /** Prints a node's children with the spaces that the options put between them, up to `stop` or a statement's block. */
  private children(parent: Node, margin: Margin, valuePadding: number, stop: Node | null): string {
    let text = "";
    let space = "";
    let previous: Node | null = null;
    for (const child of parent.children) {
      if (child.type === "Space") {
        space += child.text;
        continue;
      }
      if (previous !== null) text += this.between(previous, child, space, margin);
      if (child === stop || child.type === "Block") return text;
      if (valuePadding > 0 && child.type === "Value") text += " ".repeat(valuePadding);
      text += this.node(child, margin);
      previous = child;
      space = "";
    }
    return text + space;
  }

  private between(left: Node, right: Node, written: string, margin: Margin): string {
    const chosen = this.chosenSpace(left, right);
    if (chosen === null ? written.length === 0 : chosen === written && !hasBreak(written)) return written;
    const isAllowed = chosen !== null && allows(left, right, chosen);
    if (!isAllowed && !hasBreak(written)) return this.settings.tidy(written);
    const space = isAllowed ? chosen : shifted(written, margin.from, margin.to);
    const isIndented = margin.indent !== null && (isAllowed || right.type === "Selector" || right.type === "Block");
    return this.settings.tidy(isIndented ? withIndent(space, margin.indent) : space);
  }

  private chosenSpace(left: Node, right: Node): string | null {
    const { settings } = this;
    const parent = left.parent!;
    if (left.type === "Value" && right.type !== "Block") return null;
    if (right.type === "Block") return right.syntax === "sass" ? null : settings.beforeOpeningBrace;
    if (parent.type === "Selector") {
      if (left.type === "Combinator") return settings.afterCombinator;
      return right.type === "Combinator" ? settings.beforeCombinator : null;
    }
    if (parent.type === "SelectorList" && parent.parent?.type === "Rule") {
      if (right.type === "Punctuation") return settings.beforeComma;
      return left.type === "Punctuation" && !right.isTrivia ? settings.afterComma : null;
    }
    if (!isAssignment(parent)) return null;
    // With a space before its colon, a custom property's value is read as SassScript.
    if (isMark(right, ":")) return isCustom(parent) ? null : settings.beforeColon;
    if (!isMark(left, ":") || right.type === "Property" || isMark(right, ";")) return null;
    // Where `a:b` is a selector and `a: b` is a declaration, one must not become the other.
    const isTight = settings.afterColon === "" || (settings.keepsMeaning && left.end === right.start);
    const isAmbiguous = isTight && parent.type === "Declaration" && (parent.block !== null || parent.syntax === "sass");
    return isAmbiguous && STARTS_NAME.test(right.text) ? null : settings.afterColon;
  }

  private node(node: Node, margin: Margin): string {
    const { settings } = this;
    switch (node.type) {
      case "Space":
        return settings.tidy(shifted(node.text, margin.from, margin.to));
      case "Color":
        return spellColor(node, settings);
      case "Number":
        return spellNumber(node, this.source, settings);
      case "String":
        return spellString(node, settings);
      case "TypeSelector":
        return spellElement(node, settings);
      case "Selector":
      case "SelectorList": {
        const { text } = node;
        const isPlain = settings.elementCase !== "upper" && PLAIN_SELECTOR.test(text);
        return isPlain ? text : this.children(node, margin, 0, null);
      }
      case "LineComment":
        return settings.stripsSpaces ? node.text.trimEnd() : node.text;
      case "Value":
      case "Prelude":
      case "Pair": {
        const { text } = node;
        const mayChange = settings.changeable.test(text) || node.children[0]?.type === "SelectorList";
        return mayChange ? this.descendants(node, margin) : text;
      }
      case "Property":
      case "Punctuation":
      case "Comment":
      case "Url":
        return node.text;
      default:
        return this.descendants(node, margin);
    }
  }

  private descendants(node: Node, margin: Margin): string {
    const { children } = node;
    if (children.length === 0) return node.text;
    let text = "";
    for (let i = 0; i < children.length; i++) text += this.node(children[i], margin);
    return text;
  }
}

function isMark(node: Node, mark: string): boolean {
  return node.type === "Punctuation" && node.text === mark;
}

/** Whether the text would still be read the same way with `space` between these two. */
function allows(left: Node, right: Node, space: string): boolean {
  if (left.type === "LineComment") return hasBreak(space);
  if (right.type === "LineComment") return false;
  // Sass does not read `--name:{`.
  if (space === "" && right.type === "Value" && right.text[0] === "{") return false;
  if (left.syntax !== "sass") return true;
  if (hasBreak(space)) return isMark(left, ",");
  // `+name` includes a mixin.
  return space !== "" || left.text !== "+" || left.previous !== null;
}
