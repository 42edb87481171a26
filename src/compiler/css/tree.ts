// The output tree: what evaluation builds and `emit/` prints.
import { NONE } from "../../source/arrays.ts";
import type { Span } from "../../source/file.ts";
import type { SelectorList } from "../selectors/selector.ts";
import type { Value } from "../values/value.ts";
import type { MediaQuery } from "./media-query.ts";

export const enum CssKind {
  Root,
  StyleRule,
  KeyframeBlock,
  Media,
  Supports,
  AtRule,
  Declaration,
  Comment,
  Import,
}

/** A style rule's selector. The copies of a rule that nesting makes all share one. */
export class RuleSelector {
  /** The selector to print: `original`, until `@extend` is resolved. */
  extended: SelectorList;

  constructor(
    /** With `&` resolved. Lists are immutable, and many rules may hold the same one. */
    readonly original: SelectorList,
    readonly span: Span,
    /** The merged media queries around the rule. */
    readonly media: readonly MediaQuery[] | null,
    /** The arguments of the `nestSelector` call that gave `original`, which `@extend` may need to repeat. */
    readonly written: SelectorList,
    readonly parent: RuleSelector | null,
    readonly implicitParent: boolean,
  ) {
    this.extended = original;
  }
}

const NO_CHILDREN: readonly CssNode[] = NONE;

export class CssRoot {
  readonly kind = CssKind.Root;
  readonly parent = null;

  constructor(public children: readonly CssNode[] = NO_CHILDREN) {}
}

export class CssStyleRule {
  readonly kind = CssKind.StyleRule;
  parent: CssParent | null = null;
  /** Whether this is the last node that a top-level style rule produced, which a blank line follows. */
  isGroupEnd = false;
  children = NO_CHILDREN;

  constructor(
    readonly span: Span,
    readonly selector: RuleSelector,
    /** Rules from plain CSS keep their nesting. */
    readonly isPlainCss: boolean,
  ) {}
}

export class CssKeyframeBlock {
  readonly kind = CssKind.KeyframeBlock;
  parent: CssParent | null = null;
  isGroupEnd = false;
  children = NO_CHILDREN;

  constructor(
    readonly span: Span,
    readonly selectors: readonly string[],
    readonly selectorSpan: Span,
  ) {}
}

export class CssMedia {
  readonly kind = CssKind.Media;
  parent: CssParent | null = null;
  isGroupEnd = false;
  children = NO_CHILDREN;

  constructor(
    readonly span: Span,
    readonly queries: readonly MediaQuery[],
  ) {}
}

export class CssSupports {
  readonly kind = CssKind.Supports;
  parent: CssParent | null = null;
  isGroupEnd = false;
  children = NO_CHILDREN;

  constructor(
    readonly span: Span,
    readonly condition: string,
  ) {}
}

export class CssAtRule {
  readonly kind = CssKind.AtRule;
  parent: CssParent | null = null;
  isGroupEnd = false;
  children = NO_CHILDREN;

  constructor(
    readonly span: Span,
    readonly name: string,
    readonly value: string | null,
    readonly hasBlock: boolean,
  ) {}
}

/** A declaration in the source, which starts with its name. */
export interface DeclarationSource extends Span {
  /** The expression that gave the value: the place of an error if the value is not CSS. */
  readonly value: Span;
  /** The value is an unquoted string of raw text, leading space included. */
  readonly isRaw: boolean;
}

export class CssDeclaration {
  readonly kind = CssKind.Declaration;

  constructor(
    readonly span: DeclarationSource,
    readonly name: string,
    readonly value: Value,
    /** Where a source map leads for the value: for a variable, the expression that was assigned to it. */
    readonly valueOrigin: Span,
    /** How many decimal places its numbers are printed with. */
    readonly precision: number,
  ) {}
}

export class CssComment {
  readonly kind = CssKind.Comment;
  isGroupEnd = false;

  constructor(
    readonly span: Span,
    readonly text: string,
  ) {}
}

export class CssImport {
  readonly kind = CssKind.Import;
  isGroupEnd = false;

  constructor(
    readonly span: Span,
    /** With its quotes or `url()`. */
    readonly url: string,
    readonly modifiers: string | null,
  ) {}
}

export type CssBlock = CssStyleRule | CssKeyframeBlock | CssMedia | CssSupports | CssAtRule;
export type CssParent = CssRoot | CssBlock;
export type CssNode = CssBlock | CssDeclaration | CssComment | CssImport;
