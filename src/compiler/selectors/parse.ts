import { compact } from "../../source/arrays.ts";
import { Char, isDigit, isLetter, isQuote, isWhitespace } from "../../source/characters.ts";
import type { SourceFile } from "../../source/file.ts";
import { expectWithin, type Limits } from "../../source/limits.ts";
import type { DeprecationId, LazyMessage } from "../deprecations.ts";
import { isIdentifier, unvendor } from "../parse/identifier.ts";
import { Scanner } from "../parse/scanner.ts";
import { quoteString } from "../values/serialize-string.ts";
import {
  attributeSelector,
  classSelector,
  type Combinators,
  ComplexSelector,
  CompoundSelector,
  elementSelector,
  idSelector,
  parentSelector,
  placeholderSelector,
  pseudoSelector,
  SelectorList,
  type SimpleSelector,
} from "./selector.ts";

const JOINED_PARENT_HINT = "To join the parent to what comes before it, write `@at-root name#{&}`.";

export interface SelectorOptions {
  readonly allowsParent: boolean;
  readonly isPlainCss: boolean;
  readonly limits: Limits;
  deprecate(id: DeprecationId, message: LazyMessage, start: number, end: number): void;
}

export function parseSelectorList(file: SourceFile, options: SelectorOptions): SelectorList {
  const parser = new SelectorParser(file, options);
  const list = parser.list();
  if (!parser.isDone) parser.expected("a selector");
  return list;
}

export function parseCompoundSelector(file: SourceFile, options: SelectorOptions): CompoundSelector {
  const parser = new SelectorParser(file, options);
  const simples = parser.simples();
  if (!parser.isDone) parser.expected("a compound selector, with no combinator or comma");
  return new CompoundSelector(simples, "");
}

function takesSelector(pseudoClass: string): boolean {
  switch (pseudoClass) {
    case "not":
    case "is":
    case "matches":
    case "where":
    case "current":
    case "any":
    case "has":
    case "host":
    case "host-context":
      return true;
    default:
      return false;
  }
}

class SelectorParser extends Scanner {
  private depth = 0;

  constructor(
    file: SourceFile,
    private readonly options: SelectorOptions,
  ) {
    super(file);
    expectWithin(options.limits, "selectorLength", file.text.length);
  }

  list(): SelectorList {
    let previousStart = this.position;
    this.skipSpace();
    const complexes = [this.complex(false)];
    while (this.eat(Char.Comma)) {
      this.skipSpace();
      if (this.peek() === Char.Comma) continue;
      if (this.isDone) break;
      const lineBreak = this.hasLineBreakSince(previousStart);
      previousStart = this.position;
      complexes.push(this.complex(lineBreak));
    }
    return new SelectorList(complexes.length > 1 ? compact(complexes) : complexes);
  }

  private innerList(): SelectorList {
    expectWithin(this.options.limits, "nesting", ++this.depth, this.file.span(this.position, this.position));
    const list = this.list();
    this.depth--;
    return list;
  }

  private hasLineBreakSince(start: number): boolean {
    for (let i = this.position - 1; i >= start; i--) {
      if (this.codes[i] === Char.LineFeed || this.codes[i] === Char.CarriageReturn) return true;
    }
    return false;
  }

  private complex(lineBreak: boolean): ComplexSelector {
    const leading = this.combinators();
    const compounds: CompoundSelector[] = [];
    let trailing = leading;
    let previousEnd = -1;
    while (this.atSubclass() || this.atIdentifier() || this.peek() === Char.Pipe || this.peek() === Char.Ampersand) {
      const start = this.position;
      const simples = this.simples();
      if (start === previousEnd) this.deprecateAdjacent(start);
      previousEnd = this.position;
      if (this.peek() === Char.Ampersand) {
        this.fail('"&" must come first in its compound selector.', previousEnd, previousEnd + 1, JOINED_PARENT_HINT);
      }
      trailing = this.combinators();
      compounds.push(new CompoundSelector(simples, trailing));
    }
    if (trailing === "" ? compounds.length === 0 : this.options.isPlainCss) this.expected("a selector");
    return new ComplexSelector(leading, compact(compounds), lineBreak);
  }

  private deprecateAdjacent(start: number): void {
    const text = this.since(start);
    const message = (): string => `"${text}" starts a new compound selector. Put a space before it.`;
    this.options.deprecate("adjacent-compounds", message, start, this.position);
  }

  /** Reads any combinators, with the space around them. */
  private combinators(): Combinators {
    let combinators = "";
    for (;;) {
      this.skipSpace();
      const char = this.peek();
      if (char !== Char.Greater && char !== Char.Plus && char !== Char.Tilde) return combinators;
      combinators += this.text[this.position++];
    }
  }

  simples(): SimpleSelector[] {
    const simples = [this.simple()];
    while (this.atSubclass()) simples.push(this.simple());
    return simples.length > 1 ? compact(simples) : simples;
  }

  /** Whether a simple selector that can continue a compound is next. */
  private atSubclass(): boolean {
    switch (this.peek()) {
      case Char.Dot:
      case Char.Colon:
      case Char.OpenBracket:
      case Char.Hash:
      case Char.Percent:
      case Char.Asterisk:
        return true;
      case Char.Ampersand:
        return this.options.isPlainCss;
      default:
        return false;
    }
  }

  private simple(): SimpleSelector {
    switch (this.peek()) {
      case Char.Dot:
        this.position++;
        return classSelector(this.identifier());
      case Char.Hash:
        this.position++;
        return idSelector(this.identifier());
      case Char.Colon:
        return this.pseudo();
      case Char.Ampersand:
        return this.parent();
      case Char.OpenBracket:
        return this.attribute();
      case Char.Percent:
        return this.placeholder();
      default:
        return this.element();
    }
  }

  private parent(): SimpleSelector {
    const start = this.position++;
    const suffix = this.identifierBody();
    if (suffix !== "" && this.options.isPlainCss) this.fail('Plain CSS cannot add a suffix to "&".', start);
    if (!this.options.allowsParent) this.fail('"&" cannot be used in this selector.', start);
    return parentSelector(suffix);
  }

  private placeholder(): SimpleSelector {
    const start = this.position++;
    const name = this.identifier();
    if (this.options.isPlainCss) this.fail("Plain CSS has no placeholder selectors.", start);
    return placeholderSelector(name);
  }

  private element(): SimpleSelector {
    const first = this.peek() === Char.Pipe ? "" : this.nameOrStar();
    return this.eat(Char.Pipe) ? elementSelector(this.nameOrStar(), first) : elementSelector(first, null);
  }

  private nameOrStar(): string {
    return this.eat(Char.Asterisk) ? "*" : this.identifier();
  }

  private attribute(): SimpleSelector {
    this.position++;
    this.skipSpace();
    const name = this.attributeName();
    this.skipSpace();
    if (this.eat(Char.CloseBracket)) return attributeSelector(name, "", null);
    const operator = this.attributeOperator();
    this.skipSpace();
    const value = isQuote(this.peek()) ? this.quotedString() : this.identifier();
    this.skipSpace();
    const modifier = isLetter(this.peek()) ? this.text[this.position++] : null;
    this.skipSpace();
    this.expect(Char.CloseBracket);
    // Internet Explorer does not take `--name` for an identifier.
    const isBare = isIdentifier(value) && !value.startsWith("--");
    return attributeSelector(name, operator + (isBare ? value : quoteString(value)), modifier);
  }

  private attributeName(): string {
    const first = this.peek() === Char.Pipe ? "" : this.nameOrStar();
    const needsName = first === "" || first === "*";
    if (!needsName && (this.peek() !== Char.Pipe || this.peek(1) === Char.Equals)) return first;
    this.expect(Char.Pipe);
    return first + "|" + this.identifier();
  }

  private attributeOperator(): string {
    const start = this.position;
    switch (this.peek()) {
      case Char.Tilde:
      case Char.Pipe:
      case Char.Caret:
      case Char.Dollar:
      case Char.Asterisk:
        this.position++;
        break;
      case Char.Equals:
        break;
      default:
        this.expected('"]" or an operator such as "="');
    }
    this.expect(Char.Equals);
    return this.since(start);
  }

  private pseudo(): SimpleSelector {
    this.position++;
    const colons = this.eat(Char.Colon) ? "::" : ":";
    const name = this.identifier();
    if (!this.eat(Char.OpenParen)) return pseudoSelector(colons, name, null, null);
    this.skipSpace();
    const baseName = unvendor(name);
    let argument: string | null = null;
    let selector: SelectorList | null = null;
    if (colons === "::" ? baseName === "slotted" : takesSelector(baseName)) {
      selector = this.innerList();
    } else if (colons === "::") {
      argument = this.declarationValue(true);
    } else if (baseName === "nth-child" || baseName === "nth-last-child") {
      argument = this.nthFormula();
      this.skipSpace();
      if (isWhitespace(this.peek(-1)) && this.peek() !== Char.CloseParen) {
        this.expectKeyword("of");
        this.skipSpace();
        argument += " of";
        selector = this.innerList();
      }
    } else {
      argument = this.declarationValue(true).trimEnd();
    }
    this.expect(Char.CloseParen);
    return pseudoSelector(colons, name, argument, selector);
  }

  /** Reads `even`, `odd` or `An+B`, and returns it without spaces. */
  private nthFormula(): string {
    if (this.eatKeyword("even")) return "even";
    if (this.eatKeyword("odd")) return "odd";
    const sign = this.sign();
    const step = this.digits();
    if (step !== "") this.skipSpace();
    if (!this.eatN()) return step === "" ? this.expected('a formula such as "2n + 1"') : sign + step;
    this.skipSpace();
    const operator = this.sign();
    if (operator === "") return `${sign}${step}n`;
    this.skipSpace();
    const offset = this.digits();
    if (offset === "") this.expected("a whole number");
    return `${sign}${step}n${operator}${offset}`;
  }

  private eatN(): boolean {
    const start = this.position;
    const letter = this.peek() === Char.Backslash ? this.escape(true) : this.text[this.position++];
    if (letter === "n" || letter === "N") return true;
    this.position = start;
    return false;
  }

  private sign(): string {
    if (this.eat(Char.Plus)) return "+";
    return this.eat(Char.Minus) ? "-" : "";
  }

  private digits(): string {
    const start = this.position;
    while (isDigit(this.peek())) this.position++;
    return this.since(start);
  }
}
