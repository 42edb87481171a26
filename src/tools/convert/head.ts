// The part of a statement that precedes its block or semicolon. Only its line breaks and comments need thought.
import { hasLineBreak } from "../../source/characters.ts";
import type { Node } from "../../syntax/index.ts";
import { isPreserved, toBlockComment } from "./comments.ts";
import { fail } from "./error.ts";
import { hasBraces, isSass, type Settings } from "./options.ts";
import type { Statement } from "./outline.ts";
import {
  hasCopiedArguments,
  hasLiteralPrelude,
  hasLiteralValue,
  isElse,
  isStyleRule,
  mayBeDeclaration,
  ruleName,
} from "./statements.ts";
import { joinLines, leavesOf, marginOf, quote, splitLines } from "./text.ts";

export interface Head {
  /** Its lines after the first have their indentation. */
  readonly text: string;
  /** Line comments whose line was joined to the next, and which need a line of their own. */
  readonly displaced: string[];
}

const OPENERS = new Set(["(", "[", "{", "#{"]);
const PROPERTY_LIKE = /^[.#:]?([\w\\-]|#\{.*\})+$/s;
const CLOSERS = new Set([")", "]", "}"]);

export function writeHead(statement: Statement, indent: string, settings: Settings): Head {
  return new HeadWriter(statement, indent, settings).write();
}

class HeadWriter {
  private readonly node: Node;
  private readonly isSelector: boolean;
  private readonly isLiteral: boolean;
  private readonly displaced: string[] = [];
  private text = "";
  /** The white space since the last text, as the source has it. */
  private space = "";
  /** The last leaf that was neither a space nor a comment. */
  private previous: Node | null = null;
  private brackets = 0;
  /** Sass keeps a line break anywhere in a selector by writing it after the next comma. */
  private owesBreak = false;

  constructor(
    private readonly statement: Statement,
    private readonly indent: string,
    private readonly settings: Settings,
  ) {
    const node = (this.node = statement.node);
    this.isSelector = isStyleRule(node) || (ruleName(node) === "at-root" && node.prelude?.selector != null);
    this.isLiteral = hasLiteralValue(node);
  }

  write(): Head {
    const leaves = leavesOf(this.statement.head);
    if (this.node.syntax === "sass" && leaves[0].is("Punctuation")) this.takeOldMark(leaves);
    // A comma at the end of a selector's line would continue it.
    while (this.isSelector && leaves.length > 1 && (leaves.at(-1)!.is("Space") || leaves.at(-1)!.text === ","))
      leaves.pop();
    leaves.forEach((leaf, index) => {
      if (leaf.is("Space")) this.space += leaf.text.replace("\\", "");
      else if (leaf.is("LineComment")) this.lineComment(leaf);
      else if (leaf.is("Comment")) this.blockComment(leaf, leaves[index + 1]);
      else this.token(leaf);
    });
    const { node, settings } = this;
    // A custom property whose value is one space is not the same as an empty one to older browsers.
    const isBlank = this.isLiteral && this.text.endsWith(":") && node.value === null && node.text.includes(": ");
    if (isBlank && settings.to !== "sugarss") this.text += settings.to === "sass" ? " ;" : " ";
    return { text: settings.to === "sass" ? this.unambiguous() : this.text, displaced: this.displaced };
  }

  /** The backslash before a selector, or the colon of `:name value`. */
  private takeOldMark(leaves: Node[]): void {
    if (leaves[0].parent !== this.node) return;
    leaves.shift();
    const { property } = this.node;
    if (property !== null) leavesOf([property]).at(-1)!.text += ":";
  }

  /** Keeps the indented syntax from reading the head as something else, or as unfinished. */
  private unambiguous(): string {
    const { text, previous, node } = this;
    // An escape such as `\9` takes one space after it, which must not be the line break.
    const endsInEscape = /\\[\da-f]{1,6}$/i.test(text.slice(-7));
    const closed = endsInEscape ? text + (this.statement.body === null ? ";" : " ") : text;
    if (node.is("Rule")) return closed.replace(/^\+(?=\S)/, "+ ").replace(/^\\/, "\\\\");
    if (this.isLiteral) return closed;
    return previous?.is("Operator") && this.statement.body === null && !hasLiteralPrelude(node) ? `${text};` : closed;
  }

  private token(leaf: Node): void {
    const { text } = leaf;
    const isPunctuation = leaf.is("Punctuation");
    if (this.settings.to === "sugarss") this.checkSugar(leaf);
    if (this.followsColon()) this.space ||= " ";
    if (this.isSelector && this.brackets === 0 && isPunctuation && text === "," && hasLineBreak(this.space)) {
      this.oweBreak();
      this.space = "";
    }
    this.flushSpace(isPunctuation && CLOSERS.has(text));
    this.text += this.spelling(leaf);
    if (isPunctuation && OPENERS.has(text)) this.brackets++;
    else if (isPunctuation && CLOSERS.has(text)) this.brackets--;
    this.previous = leaf;
  }

  private checkSugar(leaf: Node): void {
    if (leaf.parent?.is("Braces")) fail("SugarSS cannot have braces in a value.", leaf.parent);
    if (
      leaf.text.startsWith("/") &&
      this.space === "" &&
      this.text.endsWith("/") &&
      this.previous?.end === leaf.start
    ) {
      fail('SugarSS would read this "//" as a comment.', this.previous);
    }
  }

  /** Whether a value starts here that should stand apart from its colon. */
  private followsColon(): boolean {
    const { previous } = this;
    if (previous?.parent !== this.node || this.isSelector || !this.text.endsWith(":")) return false;
    // Sass writes a custom property's value as it finds it.
    return !this.isLiteral || !isSass(this.settings.from) || this.node.value?.text.startsWith("{") === true;
  }

  private spelling(leaf: Node): string {
    const { text } = leaf;
    if (leaf.is("AtKeyword") && (text === "=" || text === "+")) {
      return `@${ruleName(this.node)}${leaf.next?.is("Space") ? "" : " "}`;
    }
    if (leaf.is("AtKeyword") && text === "@elseif" && isElse(this.node)) return "@else if";
    const isBareUrl = leaf.is("Raw") && leaf.syntax === "sass" && leaf.parent === this.node.prelude;
    if (isBareUrl && ruleName(this.node) === "import") return quote(text);
    if (!hasLineBreak(text)) return text;
    return leaf.is("Flag") ? joinLines(text) : splitLines(text).join("\n");
  }

  private lineComment(leaf: Node): void {
    const { to, comments } = this.settings;
    if (comments === "strip") return this.dropSpace();
    if (to !== "css" && !this.canBreak()) {
      this.displaced.push(leaf.text);
      return this.dropSpace();
    }
    // The line break that ends the comment pays any debt.
    this.owesBreak = false;
    this.flushSpace(false);
    this.text += to === "css" ? toBlockComment(leaf.text, this.settings) : leaf.text;
  }

  private blockComment(leaf: Node, next: Node | undefined): void {
    // A comment may be all that parts two tokens, or be a browser hack.
    const isWedged = this.space === "" && next !== undefined && !next.is("Space");
    if (this.settings.comments === "strip" && !isWedged && !this.isLiteral && !isPreserved(leaf)) {
      if (next?.is("Space") !== false) this.dropSpace();
      return;
    }
    if (this.followsColon()) this.space ||= " ";
    this.flushSpace(false);
    const staysOnLine = this.settings.to === "sass" && (this.brackets === 0 || this.isSelector);
    this.text += staysOnLine ? joinLines(leaf.text) : splitLines(leaf.text).join("\n");
    // The indented syntax drops a selector's comments before it looks for line breaks.
    if (!staysOnLine || !this.isSelector || !hasLineBreak(leaf.text)) return;
    if (this.brackets === 0) this.oweBreak();
    else this.space = "\n";
  }

  /** Forgets the space before a comment that is gone. Line breaks in a selector reach the CSS, so they stay. */
  private dropSpace(): void {
    if (this.isSelector && hasLineBreak(this.space)) this.oweBreak();
    this.space = "";
  }

  /** Sass forgets a line break after the first name of a nested selector, which it has tried to read as a property. */
  private oweBreak(): void {
    const { node, previous } = this;
    const first = node.selector?.parts[0]?.parts[0];
    const isAfterName = first?.parts.length === 1 && first.end === previous?.end && PROPERTY_LIKE.test(first.text);
    if (!isAfterName || !mayBeDeclaration(node)) this.owesBreak = true;
  }

  private isAfterComma(): boolean {
    return this.previous?.text === ",";
  }

  /** Whether the target goes on reading the statement after a line break here. */
  private canBreak(): boolean {
    const { to } = this.settings;
    if (hasBraces(to)) return true;
    if (this.brackets > 0) return to === "sugarss" || this.isLiteral || !this.isInCopiedText();
    if (to === "sass") return this.isSelector && this.isAfterComma();
    return this.isAfterComma() || (this.node.is("Declaration") && !this.isLiteral && this.text.includes(":"));
  }

  private flushSpace(isBeforeCloser: boolean): void {
    const { space } = this;
    this.space = "";
    if (this.owesBreak && this.brackets === 0 && this.isAfterComma()) {
      this.owesBreak = false;
      this.text += `\n${this.indent}`;
    } else if (!hasLineBreak(space)) {
      this.text += space;
    } else if (this.canBreak()) {
      const lines = splitLines(space);
      this.text += "\n".repeat(lines.length - 1) + this.continuation(lines[lines.length - 1], isBeforeCloser);
    } else {
      if (this.isSelector) this.oweBreak();
      this.text += " ";
    }
  }

  /** The indentation of a line that goes on with the head, from the one that it had. */
  private continuation(line: string, isBeforeCloser: boolean): string {
    const { from, unit, sourceUnit } = this.settings;
    if (this.isSelector && this.brackets === 0) return this.indent;
    if (isSass(from) && hasLiteralPrelude(this.node)) return line;
    const width = Math.max(0, marginOf(line).length - this.statement.margin);
    if (width === 0 && !isBeforeCloser && this.brackets === 0) return this.indent + unit;
    const rest = unit === "\t" ? "" : " ".repeat(width % sourceUnit.length);
    return (
      this.indent +
      unit.repeat(Math.max(Math.floor(width / sourceUnit.length), rest === "" && width > 0 ? 1 : 0)) +
      rest
    );
  }

  /** Whether this is inside a function or a condition whose text Sass copies, and wants on one line. */
  private isInCopiedText(): boolean {
    const { previous } = this;
    for (let outer = previous?.parent; outer != null && outer !== this.node; outer = outer.parent) {
      if (previous === outer.children.at(-1) && CLOSERS.has(previous.text)) continue;
      if (outer.is("Interpolation")) return false;
      if (outer.is("Arguments") && outer.parent?.is("FunctionCall") && hasCopiedArguments(outer.parent)) return true;
      if (outer.is("Pair") && outer.text.startsWith("--") && /^(supports|import)$/.test(ruleName(this.node)))
        return true;
    }
    return false;
  }
}
