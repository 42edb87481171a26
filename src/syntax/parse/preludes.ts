import { Char, isQuote } from "../../source/characters.ts";
import { Mode } from "../scanner.ts";
import { Grammar } from "./builder.ts";
import { SelectorParser } from "./selectors.ts";

/** The grammar of a Sass at-rule's prelude, or null for a rule that Sass leaves to CSS. */
export function sassGrammar(name: string): Grammar | null {
  switch (name) {
    case "include":
      return Grammar.Include;
    case "if":
    case "return":
    case "while":
    case "debug":
    case "warn":
    case "error":
    case "elseif":
      return Grammar.Expression;
    case "else":
      return Grammar.Else;
    case "mixin":
      return Grammar.Mixin;
    case "function":
      return Grammar.Function;
    case "use":
    case "forward":
      return Grammar.Module;
    case "each":
      return Grammar.Each;
    case "for":
      return Grammar.For;
    case "content":
      return Grammar.Content;
    case "import":
      return Grammar.Import;
    case "extend":
      return Grammar.Extend;
    case "at-root":
      return Grammar.AtRoot;
    default:
      return null;
  }
}

/** Parses what stands between an at-rule's name and its block, and chooses among all the deferred grammars. */
export abstract class PreludeParser extends SelectorParser {
  protected run(grammar: Grammar): void {
    const { mode, offset: start } = this;
    if (grammar >= Grammar.Expression || (grammar === Grammar.Value && this.isSass)) this.mode |= Mode.Sass;
    else if (grammar === Grammar.LiteralValue) this.mode |= Mode.Literal;
    this.dispatch(grammar);
    if (grammar === Grammar.Selector || grammar === Grammar.AtRoot) this.excuseInterpolatedRest(start);
    this.mode = mode;
  }

  /** A parameter list of Sass, Less or CSS. */
  protected parameters(): void {
    const { mode, offset: open } = this;
    const mark = this.stack.length;
    this.mode = (mode & ~Mode.OneLine) | Mode.Nested;
    const commasMakeLists = this.isLess && this.hasSemicolons();
    this.punctuation();
    while (this.peek() !== Char.CloseParen && this.peek() !== Char.End) {
      this.trivia();
      this.parameter(commasMakeLists);
      if (!this.accept(Char.Comma) && !(this.isLess && this.accept(Char.Semicolon))) break;
    }
    this.closeBracket(Char.CloseParen, open);
    this.wrap("Parameters", mark);
    this.mode = mode;
  }

  /** Whether semicolons part the items in the parentheses of a Less mixin, which end its statement's head. */
  protected hasSemicolons(): boolean {
    return this.at(this.skim(this.offset + 1, false)) === Char.Semicolon;
  }

  private dispatch(grammar: Grammar): void {
    switch (grammar) {
      case Grammar.Selector:
        return this.selectors();
      case Grammar.Value:
      case Grammar.Expression:
        return this.value();
      case Grammar.LiteralValue:
      case Grammar.Components:
        return this.components();
      case Grammar.Comment:
        return this.interpolatedParts(this.limit, false);
      case Grammar.Extend:
        this.selectorList();
        return this.flags();
      case Grammar.AtRoot:
        return this.char() === Char.OpenParen ? this.components() : this.selectorList();
      case Grammar.CssFunction:
        return this.cssFunction();
      case Grammar.Import:
        return this.imports();
      case Grammar.Else:
        return this.elseIf();
      case Grammar.Each:
        return this.each();
      case Grammar.For:
        return this.range();
      case Grammar.Module:
        return this.module();
      case Grammar.Function:
        this.requiredName(this.nameEnd(this.offset));
        this.triviaAcrossLines();
        return this.requiredParameters();
      case Grammar.Mixin:
        this.requiredName(this.nameEnd(this.offset));
        return this.optionalParameters();
      case Grammar.Include:
        return this.include();
      case Grammar.Content:
        return this.optionalArguments();
    }
  }

  private parameter(commasMakeLists: boolean): void {
    const mark = this.stack.length;
    const start = this.offset;
    if (this.isLess && this.variableEnd(start) === start) {
      // A value to match, or the `...` that takes any arguments.
      if (!this.isEllipsis(start)) this.requiredList();
    } else if (this.isLess || (this.mode & Mode.Script) !== 0) {
      this.variable();
    } else {
      this.requiredName(this.nameEnd(start));
      this.cssType();
    }
    if (this.accept(Char.Colon)) {
      this.trivia();
      if (commasMakeLists) this.expression();
      else this.requiredList();
    }
    if (this.isEllipsis(this.ahead())) {
      this.trivia();
      this.leaf("Punctuation", this.offset + 3);
    }
    this.wrap("Parameter", mark);
  }

  private variable(): void {
    const end = this.variableEnd(this.offset);
    if (end === this.offset) this.missing("A variable");
    this.leaf("Variable", end);
  }

  private requiredName(end: number): void {
    if (end === this.offset) this.missing("A name");
    this.interpolated("Identifier", end);
  }

  private optionalParameters(): void {
    if (this.peek() !== Char.OpenParen) return;
    this.trivia();
    this.parameters();
  }

  private optionalArguments(): void {
    if (this.peek() !== Char.OpenParen) return;
    this.trivia();
    this.group("Arguments", Char.CloseParen, this.mode);
  }

  /** Takes a keyword that something must follow, and moves to that. */
  private clause(word: string): boolean {
    if (!this.acceptKeyword(word)) return false;
    this.triviaAcrossLines();
    return true;
  }

  private cssFunction(): void {
    this.requiredName(this.nameEnd(this.offset));
    this.optionalParameters();
    if (this.acceptKeyword("returns")) this.cssType();
    this.components();
  }

  /** A type such as `<length>+` or `type(<number> | auto)`. */
  private cssType(): void {
    let end = this.offset;
    let depth = 0;
    for (let next = this.ahead(); next < this.limit; next = this.triviaEnd(end)) {
      const char = this.at(next);
      if (depth === 0 && (char === Char.Colon || char === Char.Comma || char === Char.CloseParen)) break;
      if (char === Char.OpenParen) depth++;
      else if (char === Char.CloseParen) depth--;
      end = Math.max(this.nameEnd(next), next + 1);
    }
    if (end === this.offset) return;
    this.trivia();
    this.interpolated("Type", end);
  }

  private imports(): void {
    if (this.syntax !== "sass") return this.components();
    // The indented syntax also takes URLs without quotes.
    do {
      this.trivia();
      if (isQuote(this.char()) || this.isWord(this.offset, "url")) return this.components();
      let end = this.offset;
      while (end < this.limit && this.at(end) !== Char.Comma) end++;
      this.leaf("Raw", end);
    } while (this.accept(Char.Comma));
  }

  private elseIf(): void {
    if (this.clause("if")) this.value();
  }

  private each(): void {
    do {
      this.triviaAcrossLines();
      this.variable();
      this.triviaAcrossLines();
    } while (this.accept(Char.Comma));
    if (this.clause("in")) this.value();
    else this.missing('The word "in"');
  }

  private range(): void {
    const { mode } = this;
    this.variable();
    this.triviaAcrossLines();
    if (!this.clause("from")) return this.missing('The word "from"');
    this.mode = (mode & ~Mode.OneLine) | Mode.Range;
    this.expression();
    const hasEnd = this.clause("through") || this.clause("to");
    this.mode = mode;
    if (hasEnd) this.expression();
    else this.missing('The word "to" or "through"');
  }

  private module(): void {
    if (!isQuote(this.char())) return this.missing("A quoted URL");
    this.string();
    if (this.clause("as")) {
      const end = this.nameEnd(this.offset);
      this.requiredName(this.at(end) === Char.Asterisk ? end + 1 : end);
    }
    if (this.clause("show") || this.clause("hide")) {
      do {
        this.triviaAcrossLines();
        if (this.char() === Char.Dollar) this.variable();
        else this.requiredName(this.nameEnd(this.offset));
      } while (this.accept(Char.Comma));
    }
    if (!this.clause("with")) return;
    if (this.char() === Char.OpenParen) this.optionalArguments();
    else this.missing("A list of variables in parentheses");
  }

  private include(): void {
    this.requiredName(this.memberEnd(this.offset));
    this.optionalArguments();
    if (this.clause("using")) this.requiredParameters();
  }

  private requiredParameters(): void {
    if (this.char() === Char.OpenParen) this.parameters();
    else this.missing("A list of parameters in parentheses");
  }
}
