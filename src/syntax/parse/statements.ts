import { Char, isWhitespace } from "../../source/characters.ts";
import type { Tree } from "../node.ts";
import { Mode } from "../scanner.ts";
import { Grammar } from "./builder.ts";
import { PreludeParser, sassGrammar } from "./preludes.ts";

const NEEDS_BLOCK: ReadonlySet<string> = new Set(["mixin", "function", "if", "else", "each", "for", "while"]);

/** What statements have in common, whether braces or indentation give them their shape. */
export abstract class StatementParser extends PreludeParser {
  /** Inside a CSS `@function`, where `result` takes any text, as a custom property does. */
  private inCssFunction = false;

  protected abstract topLevel(): void;
  /** Parses what follows a statement's head: its block or its semicolon. Tells whether it was a block. */
  protected abstract ending(): boolean;

  stylesheet(): Tree {
    if (this.char() === Char.ByteOrderMark) this.leaf("Space", 1);
    this.topLevel();
    return this.tree("Stylesheet");
  }

  /** Pushes the rest of a statement's head. It is only skimmed, unless its end depends on its grammar. */
  protected head(type: "Prelude" | "Value", grammar: Grammar): boolean {
    const { mode, offset: start } = this;
    if (grammar === Grammar.LiteralValue) this.mode |= Mode.Literal;
    this.skim(start, this.isSugar || grammar === Grammar.AtRoot);
    const end = this.contentEnd;
    if (end > start) {
      this.trivia();
      this.defer(type, end, grammar);
    }
    this.mode = mode;
    return end > start;
  }

  /** An at-rule whose keyword ends at `keywordEnd`. */
  protected atRule(keywordEnd: number, name: string): void {
    const { inCssFunction } = this;
    const mark = this.stack.length;
    if (name === "") this.fail('A name must follow "@".', this.offset, keywordEnd);
    this.interpolated("AtKeyword", keywordEnd);
    const grammar = this.preludeGrammar(name);
    if (!this.head("Prelude", grammar) && needsPrelude(grammar)) this.missing(`The rest of this @${name} rule`);
    if (grammar === Grammar.CssFunction) this.inCssFunction = true;
    const headEnd = this.offset;
    if (!this.ending() && this.syntax === "scss" && NEEDS_BLOCK.has(name)) {
      this.fail(`The block of this @${name} rule is missing.`, headEnd, headEnd);
    }
    this.inCssFunction = inCssFunction;
    this.wrap("AtRule", mark);
  }

  protected namedAtRule(): void {
    const end = this.nameEnd(this.offset + 1);
    this.atRule(end, this.text.slice(this.offset + 1, end));
  }

  /** The end of the `$name` or `module.$name` that starts a Sass statement, or `start`. */
  protected assignedVariableEnd(start: number, nameEnd: number): number {
    const sigil = nameEnd > start && this.at(nameEnd) === Char.Dot ? nameEnd + 1 : start;
    return this.isSass && this.at(sigil) === Char.Dollar ? Math.max(this.variableEnd(sigil), sigil + 1) : start;
  }

  protected variableDeclaration(nameEnd: number): void {
    const mark = this.stack.length;
    if (this.at(nameEnd - 1) === Char.Dollar) this.fail('A name must follow "$".', nameEnd - 1, nameEnd);
    this.leaf("Variable", nameEnd);
    this.triviaAcrossLines();
    if (!this.accept(Char.Colon)) this.missing("A colon");
    if (this.isSass) this.triviaAcrossLines();
    // A Less variable may hold any text, such as a selector, or none.
    if (!this.head("Value", this.isLess ? Grammar.Components : Grammar.Value) && !this.isLess) this.missing("A value");
    const valueEnd = this.offset;
    if (this.ending() && !this.isLess) this.fail("A variable cannot have a block.", valueEnd, valueEnd);
    this.wrap("VariableDeclaration", mark);
  }

  /** The end of a property's name, with the marks of old browser hacks and of Less's merging. */
  protected propertyEnd(start: number): number {
    const first = this.at(start);
    const isHack =
      first === Char.Asterisk ||
      first === Char.Colon ||
      first === Char.Dot ||
      (first === Char.Hash && !this.startsInterpolation(start));
    const nameStart = isHack ? start + 1 : start;
    const end = this.nameEnd(nameStart);
    if (end === nameStart) return start;
    if (!this.isLess || this.at(end) !== Char.Plus) return end;
    return this.at(end + 1) === Char.Underscore ? end + 2 : end + 1;
  }

  /** Whether the property from `start` to `end` takes any text as its value. */
  protected isLiteralProperty(start: number, end: number): boolean {
    if (this.at(start) === Char.Minus) return this.at(start + 1) === Char.Minus;
    return this.inCssFunction && end === start + 6 && this.isWord(start, "result");
  }

  /** Whether `name:` and what follows could be a selector, as `a:hover` could and `a: hover` could not. */
  protected couldBeSelector(colon: number): boolean {
    const next = this.at(colon + 1);
    return !isWhitespace(next) && (next === Char.Colon || this.startsName(colon + 1));
  }

  /** A declaration whose name ends at `nameEnd`, with a colon after it. */
  protected declaration(nameEnd: number, isLiteral: boolean = this.isLiteralProperty(this.offset, nameEnd)): void {
    const mark = this.stack.length;
    this.interpolated("Property", nameEnd);
    this.accept(Char.Colon);
    const colonEnd = this.offset;
    const hasValue = this.head("Value", isLiteral ? Grammar.LiteralValue : Grammar.Value);
    if (!this.ending() && !hasValue && !isLiteral && !this.isLess) {
      this.fail("A value is missing here.", colonEnd, colonEnd);
    }
    this.wrap("Declaration", mark);
  }

  /** A style rule whose selectors end at `end`. */
  protected rule(end: number): void {
    const mark = this.stack.length;
    // The indented syntax lets a backslash mark a selector that looks like something else.
    if (this.syntax === "sass" && this.char() === Char.Backslash) this.punctuation();
    if (end <= this.offset) this.missing("A selector");
    this.defer("SelectorList", end, Grammar.Selector);
    this.ending();
    this.wrap("Rule", mark);
  }

  /** A loud comment between Sass statements, which may hold interpolation. */
  protected loudComment(end: number): void {
    if (this.text.slice(this.offset, end).includes("#{")) this.defer("Comment", end, Grammar.Comment);
    else this.leaf("Comment", end);
  }

  private preludeGrammar(name: string): Grammar {
    if (name.length === 8 && name.toLowerCase() === "function") {
      const next = this.ahead();
      if (this.at(next) === Char.Minus && this.at(next + 1) === Char.Minus) return Grammar.CssFunction;
    }
    return (this.isSass ? sassGrammar(name) : null) ?? Grammar.Components;
  }
}

function needsPrelude(grammar: Grammar): boolean {
  if (grammar === Grammar.Else || grammar === Grammar.Content) return false;
  return grammar === Grammar.Extend || grammar >= Grammar.Import;
}
