import { Char, isNewline, isSpaceOrTab } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import type { SourceFile } from "../../source/file.ts";
import { LimitError, type Limits, pastLimit } from "../../source/limits.ts";
import type { Syntax } from "../../source/syntax.ts";
import type { DeprecationId, LazyMessage } from "../deprecations.ts";
import { type Dialect, splitWarning } from "../dialect.ts";
import type { Assignment, Binary, Expression, LoadRule, ParseWarning, Statement } from "./ast.ts";
import { Context } from "./context.ts";
import { Indentation } from "./indentation.ts";
import { parseInterpolated } from "./interpolation.ts";
import { type Lexicon, Word } from "./lexicon.ts";
import { NAME, Scanner } from "./scanner.ts";
import type { Stack } from "./stack.ts";
import type { Transcript } from "./transcript.ts";

/** The state of one parse of Sass source. The grammar is in the functions that take it. */
export class Parser extends Scanner {
  readonly isPlainCss: boolean;
  /** Null unless the syntax is the indented one. */
  readonly indentation: Indentation | null;
  readonly loads: LoadRule[] = [];
  readonly globalAssignments: Assignment[] = [];
  readonly warnings: ParseWarning[] = [];

  readonly statements: Stack<Statement>;
  readonly expressions: Stack<Expression>;
  readonly parts: Stack<string | Expression>;
  exposesBlocks = false;

  context: Context = Context.Root;
  /** Whether nothing has been met yet that `@use` and `@forward` must precede. */
  acceptsModuleRules = true;
  /** Whether the mixin being parsed has had a `@content`. */
  sawContent = false;
  blockDepth = 0;
  /** The `blockDepth` of the body of the function or mixin that is being parsed. */
  callableDepth = -1;
  expressionDepth = 0;
  /** Whether parentheses are making each `/` a division. They stop doing so once they are seen to hold a list. */
  parenthesesDivide = false;
  /** The divisions that will keep their slash after all if that happens. */
  readonly undecidedDivisions: Binary[] = [];

  statementCount = 0;
  private readonly hasOnlyLineFeeds: boolean;

  constructor(
    file: SourceFile,
    syntax: Syntax,
    readonly dialect: Dialect,
    readonly limits: Limits,
    readonly lexicon: Lexicon,
  ) {
    super(file, lexicon.codesOf(file.text));
    this.statements = lexicon.statements;
    this.expressions = lexicon.expressions;
    this.parts = lexicon.parts;
    // An earlier parse may have failed.
    this.statements.size = this.expressions.size = this.parts.size = 0;
    this.isPlainCss = syntax === "css";
    this.indentation = syntax === "indented" ? new Indentation(this) : null;
    this.hasOnlyLineFeeds = !file.text.includes("\r") && !file.text.includes("\f");
    if (file.text.charCodeAt(0) === Char.ByteOrderMark) this.position = 1;
  }

  /** As `identifier`, for one that is likely to come again. */
  word(): Word {
    const { codes, position: start } = this;
    let end = start;
    while (NAME[codes[end]] === 1) end++;
    if (end === start || codes[start] < Char.UpperA || codes[end] === Char.Backslash)
      return new Word(this.identifier());
    return this.lexicon.find(this.text, start, (this.position = end));
  }

  /** Skips whitespace and comments at a point where a line break would end a statement of the indented syntax. */
  skipInline(): void {
    if (this.indentation === null) return this.skipSpace();
    do this.skipSpacesAndTabs();
    while (this.skipComment());
  }

  /** Skips whitespace and comments, and line breaks too where brackets enclose them. */
  skipSpaceWhere(isEnclosed: boolean): void {
    if (isEnclosed) this.skipSpace();
    else this.skipInline();
  }

  skipSpacesAndTabs(): void {
    while (isSpaceOrTab(this.codes[this.position])) this.position++;
  }

  override lineEnd(offset: number): number {
    if (!this.hasOnlyLineFeeds) return super.lineEnd(offset);
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  protected override skipSilentComment(): boolean {
    if (this.isPlainCss && this.expressionDepth > 0) return false;
    const start = this.position;
    this.position = this.lineEnd(start);
    if (this.isPlainCss) this.failInPlainCss("A // comment", start);
    return true;
  }

  override escape(isFirst: boolean): string {
    const spelling = super.escape(isFirst);
    // Sass 1 takes the line break after `\9` for the end of the escape, even where it should end the statement.
    if (this.dialect.keepsEscapes && this.indentation !== null && isNewline(this.peek(-1))) this.position--;
    return spelling;
  }

  override scanInterpolation(transcript: Transcript): boolean {
    const start = this.position;
    const expression = parseInterpolated(this);
    transcript.replace(start, this.position, "");
    transcript.add(expression);
    return true;
  }

  deprecate(id: DeprecationId, message: LazyMessage, start: number, end: number = this.position): void {
    if (this.dialect.removed.has(id)) {
      const [fault, advice] = splitWarning(message());
      this.fail(fault, start, end, advice);
    }
    this.warnings.push({ id, message, span: this.file.span(start, end) });
  }

  warn(message: string, start: number, end: number): void {
    this.warnings.push({ id: null, message: () => message, span: this.file.span(start, end) });
  }

  /** Checks the depth that blocks, or expressions, have come to here. */
  expectShallow(depth: number): void {
    const { nesting } = this.limits;
    if (depth > nesting) throw pastLimit("nesting", nesting, this.file.span(this.position, this.position));
  }

  /** For a file with too many statements, whose tree takes far more memory than its text. */
  failTooLong(): never {
    throw pastLimit("statements", this.limits.statements, this.file.span(this.position, this.position));
  }

  failInPlainCss(feature: string, start: number, end: number = this.position): never {
    const hint = "A .css file is read as plain CSS. Rename it to .scss to use Sass in it.";
    this.fail(`${feature} is not part of plain CSS.`, start, end, hint);
  }

  override rewind(position: number): void {
    super.rewind(position);
    const warnings = this.warnings;
    while (warnings.length > 0 && warnings[warnings.length - 1].span.start >= position) warnings.pop();
  }

  /** Tries one reading of ambiguous text. If that fails, nothing is consumed and the error is returned. */
  attempt<Result>(parse: (parser: Parser) => Result): Result | SassError {
    const { position, expressionDepth, parenthesesDivide } = this;
    const undecided = this.undecidedDivisions.length;
    const expressions = this.expressions.size;
    const parts = this.parts.size;
    try {
      return parse(this);
    } catch (error) {
      if (!(error instanceof SassError) || error instanceof LimitError) throw error;
      this.rewind(position);
      this.expressionDepth = expressionDepth;
      this.parenthesesDivide = parenthesesDivide;
      this.undecidedDivisions.length = undecided;
      this.expressions.size = expressions;
      this.parts.size = parts;
      return error;
    }
  }
}
