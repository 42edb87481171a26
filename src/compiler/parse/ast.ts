// The compiler's syntax tree: data that keeps only meaning. Every node is also its own span.
// Names of variables, functions, mixins and parameters have no `$`, and `_` is already spelt `-`.
// The few fields that are not `readonly` are where the evaluator keeps what it has worked out about a node.
// Nodes are not object literals: when V8 sees that those of one literal live long, it discards the code that makes them.
import type { SourceFile, Span } from "../../source/file.ts";
import type { Syntax } from "../../source/syntax.ts";
import type { DeprecationId, LazyMessage } from "../deprecations.ts";
import type { Dialect } from "../dialect.ts";
import type { Routine } from "../evaluate/calls/callable.ts";
import type { FunctionLink, MixinLink } from "../evaluate/calls/link.ts";
import type { Cell } from "../evaluate/environment.ts";
import type { Layout } from "../evaluate/frame.ts";
import type { SelectorList } from "../selectors/selector.ts";
import type { Separator } from "../values/list.ts";
import type { MapValue } from "../values/map.ts";
import type { Value } from "../values/value.ts";

export const enum Kind {
  // Expressions
  Literal,
  String,
  Variable,
  List,
  Map,
  Parenthesized,
  Unary,
  Binary,
  Call,
  InterpolatedCall,
  LegacyIf,
  If,
  ParentSelector,
  SupportsExpression,
  // Statements
  StyleRule,
  Declaration,
  Assignment,
  Comment,
  IfRule,
  EachRule,
  ForRule,
  WhileRule,
  FunctionRule,
  MixinRule,
  ReturnRule,
  IncludeRule,
  ContentRule,
  UseRule,
  ForwardRule,
  ImportRule,
  CssImportRule,
  ExtendRule,
  AtRootRule,
  MediaRule,
  SupportsRule,
  AtRule,
  DebugRule,
  WarnRule,
  ErrorRule,
}

/** Text that may have `#{}` in it. It is an expression only if it does. */
export class Interpolation {
  readonly kind = Kind.String;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    /** The whole text when there is no expression in it. */
    readonly plain: string | null,
    /** Empty if the text is plain. No two strings are adjacent, and none is empty. */
    readonly parts: readonly (string | Expression)[],
    readonly quoted: boolean,
  ) {}
}

/** A value that is written out: a number, color, boolean, null or string, or a list or map of such. */
export class Literal {
  readonly kind = Kind.Literal;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly value: Value,
  ) {}
}

export class Variable {
  readonly kind = Kind.Variable;
  /** Its slot, or else the complement of the number of slots that have been searched for one. */
  slot = -1;
  /** The global variable of that name, for as long as `token` is the environment's. */
  cell: Cell | null = null;
  token: object | null = null;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly namespace: string | null,
  ) {}
}

export class ListExpression {
  readonly kind = Kind.List;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly items: readonly Expression[],
    readonly separator: Separator,
    readonly bracketed: boolean,
  ) {}
}

export class MapExpression {
  readonly kind = Kind.Map;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    /** Empty if there is a template. */
    readonly keys: readonly Expression[],
    readonly values: readonly Expression[],
    /** A map with the same keys, if they are distinct literals. */
    readonly template: MapValue | null,
  ) {}
}

export class Parenthesized {
  readonly kind = Kind.Parenthesized;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly inner: Expression,
  ) {}
}

export const enum UnaryOperator {
  Plus,
  Minus,
  Slash,
  Not,
}

export class Unary {
  readonly kind = Kind.Unary;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly operator: UnaryOperator,
    readonly operand: Expression,
  ) {}
}

export const enum BinaryOperator {
  /** The `=` of `alpha(opacity=50)`. */
  SingleEquals,
  Or,
  And,
  Equals,
  NotEquals,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Plus,
  Minus,
  Times,
  Divide,
  Modulo,
}

export class Binary {
  readonly kind = Kind.Binary;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly operator: BinaryOperator,
    readonly left: Expression,
    readonly right: Expression,
    /**
     * A division that may print as `a/b`: it stands outside parentheses and other arithmetic, and each operand is a
     * number literal, a `Call` or another such division. The evaluator decides whether a `Call` is a calculation.
     */
    readonly keepsSlash: boolean,
  ) {}
}

export class NamedArgument {
  constructor(
    readonly name: string,
    readonly value: Expression,
  ) {}
}

export class Arguments {
  constructor(
    readonly positional: readonly Expression[],
    readonly named: readonly NamedArgument[],
    readonly rest: Expression | null,
    readonly keywordRest: Expression | null,
  ) {}
}

/** A call to a Sass function, a calculation or a CSS function: which one is known only when it runs. */
export class Call {
  readonly kind = Kind.Call;
  /** Holds for as long as `token` is the environment's. */
  link: FunctionLink | null = null;
  token: object | null = null;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    /** The name with its underscores, as a CSS function prints it. */
    readonly writtenName: string,
    readonly namespace: string | null,
    readonly args: Arguments,
  ) {}
}

/** A CSS function whose name has interpolation. */
export class InterpolatedCall {
  readonly kind = Kind.InterpolatedCall;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: Interpolation,
    readonly args: Arguments,
  ) {}
}

/** `if($condition, $if-true, $if-false)`. */
export class LegacyIf {
  readonly kind = Kind.LegacyIf;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly args: Arguments,
  ) {}
}

export type IfCondition =
  | { readonly type: "sass"; readonly expression: Expression }
  /** A CSS test such as `media(print)`, or a run of tests joined by `var()` or interpolation, kept as text. */
  | { readonly type: "css"; readonly text: Interpolation }
  | { readonly type: "not" | "parentheses"; readonly operand: IfCondition }
  | { readonly type: "and" | "or"; readonly operands: readonly IfCondition[] };

/** CSS's `if(condition: value; else: value)`. A null condition is `else`. */
export class IfExpression {
  readonly kind = Kind.If;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly branches: readonly { readonly condition: IfCondition | null; readonly value: Expression }[],
  ) {}
}

export class ParentSelector {
  readonly kind = Kind.ParentSelector;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
  ) {}
}

/** The condition inside `@import "a" supports(...)`. */
export class SupportsExpression {
  readonly kind = Kind.SupportsExpression;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly condition: SupportsCondition,
  ) {}
}

export type Expression =
  | Literal
  | Interpolation
  | Variable
  | ListExpression
  | MapExpression
  | Parenthesized
  | Unary
  | Binary
  | Call
  | InterpolatedCall
  | LegacyIf
  | IfExpression
  | ParentSelector
  | SupportsExpression;

export type SupportsCondition =
  | { readonly type: "not"; readonly operand: SupportsCondition }
  | { readonly type: "and" | "or"; readonly left: SupportsCondition; readonly right: SupportsCondition }
  | { readonly type: "declaration"; readonly name: Expression; readonly value: Expression; readonly isCustom: boolean }
  /** `#{...}` alone, `name(...)` or `(anything)`: the text includes its own name and parentheses. */
  | { readonly type: "text"; readonly text: Interpolation };

export class Parameter {
  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly defaultValue: Expression | null,
  ) {}
}

export class Parameters {
  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly list: readonly Parameter[],
    readonly rest: string | null,
  ) {}
}

export type Block = readonly Statement[];

/** Also a block of `@keyframes`: its selector is text until it is evaluated. */
export class StyleRule {
  readonly kind = Kind.StyleRule;
  /** The selector, if it is the same each time. */
  parsed: SelectorList | null = null;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly selector: Interpolation,
    readonly body: Block,
  ) {}
}

export class Declaration {
  readonly kind = Kind.Declaration;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string | Interpolation,
    readonly value: Expression | null,
    /** Nested properties. */
    readonly body: Block | null,
    /** The value is an unquoted string of raw text, leading space included: a custom property, or a CSS `result`. */
    readonly isRaw: boolean,
  ) {}
}

/** Where an assignment stands, which decides what it does about a name that no local variable has. */
export const enum Place {
  TopLevel,
  /** Only control rules lie between it and the top level. */
  TopLevelControl,
  /** Directly in the body of a function or mixin. */
  CallableBody,
  Block,
}

export class Assignment {
  readonly kind = Kind.Assignment;
  /** -1 until it has assigned a local variable. */
  slot = -1;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly namespace: string | null,
    readonly value: Expression,
    readonly isDefault: boolean,
    readonly isGlobal: boolean,
    readonly place: Place,
  ) {}
}

/** A loud comment, delimiters included. Silent ones are not kept. */
export class Comment {
  readonly kind = Kind.Comment;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly text: Interpolation,
  ) {}
}

export class Clause {
  constructor(
    readonly condition: Expression,
    readonly body: Block,
  ) {}
}

export class IfRule {
  readonly kind = Kind.IfRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly clauses: readonly Clause[],
    readonly otherwise: Block | null,
  ) {}
}

export class EachRule {
  readonly kind = Kind.EachRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly variables: readonly string[],
    readonly list: Expression,
    readonly body: Block,
  ) {}
}

export class ForRule {
  readonly kind = Kind.ForRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly variable: string,
    readonly from: Expression,
    readonly to: Expression,
    readonly inclusive: boolean,
    readonly body: Block,
  ) {}
}

export class WhileRule {
  readonly kind = Kind.WhileRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly condition: Expression,
    readonly body: Block,
  ) {}
}

export class CallableRule {
  routine: Routine | null = null;

  constructor(
    readonly kind: Kind.FunctionRule | Kind.MixinRule,
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly parameters: Parameters,
    readonly body: Block,
    /** Whether a `@content` stands anywhere in the body. */
    readonly hasContent: boolean,
  ) {}
}

export class ValueRule {
  constructor(
    readonly kind: Kind.ReturnRule | Kind.DebugRule | Kind.WarnRule | Kind.ErrorRule,
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly value: Expression,
  ) {}
}

export class ContentBlock {
  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly parameters: Parameters,
    readonly body: Block,
  ) {}
}

/** Its span ends with the arguments, ahead of any content block. */
export class IncludeRule {
  readonly kind = Kind.IncludeRule;
  /** Holds for as long as `token` is the environment's. */
  link: MixinLink | null = null;
  token: object | null = null;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly namespace: string | null,
    readonly args: Arguments,
    readonly content: ContentBlock | null,
  ) {}
}

export class ContentRule {
  readonly kind = Kind.ContentRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly args: Arguments,
  ) {}
}

export class ConfiguredVariable {
  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: string,
    readonly value: Expression,
    readonly isDefault: boolean,
  ) {}
}

export class UseRule {
  readonly kind = Kind.UseRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly url: string,
    /** Null for `as *`, and `OWN_NAMESPACES` for a pattern without `as`. */
    readonly namespace: string | null,
    readonly configuration: readonly ConfiguredVariable[],
  ) {}
}

/** The names after `show` or `hide`. */
export interface MemberFilter {
  readonly shows: boolean;
  readonly variables: ReadonlySet<string>;
  readonly callables: ReadonlySet<string>;
}

export class ForwardRule {
  readonly kind = Kind.ForwardRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly url: string,
    /** Empty when there is no `as`. */
    readonly prefix: string,
    readonly filter: MemberFilter | null,
    readonly configuration: readonly ConfiguredVariable[],
  ) {}
}

/** One Sass argument of an `@import`; a rule with several gives a statement for each. Its span is the URL's. */
export class ImportRule {
  readonly kind = Kind.ImportRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly url: string,
  ) {}
}

/** One argument of an `@import` that stays in the CSS. `url` includes its quotes or `url()`. */
export class CssImportRule {
  readonly kind = Kind.CssImportRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly url: Interpolation,
    readonly modifiers: Interpolation | null,
  ) {}
}

export class ExtendRule {
  readonly kind = Kind.ExtendRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly selector: Interpolation,
    readonly isOptional: boolean,
  ) {}
}

export class AtRootRule {
  readonly kind = Kind.AtRootRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly query: Interpolation | null,
    readonly body: Block,
  ) {}
}

export class MediaRule {
  readonly kind = Kind.MediaRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly query: Interpolation,
    readonly body: Block,
  ) {}
}

export class SupportsRule {
  readonly kind = Kind.SupportsRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly condition: SupportsCondition,
    readonly body: Block,
  ) {}
}

/** Any at-rule that Sass passes through, `@keyframes` and CSS's `@function --name` among them. */
export class AtRule {
  readonly kind = Kind.AtRule;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly name: Interpolation,
    readonly value: Interpolation | null,
    readonly body: Block | null,
  ) {}
}

export type Statement =
  | StyleRule
  | Declaration
  | Assignment
  | Comment
  | IfRule
  | EachRule
  | ForRule
  | WhileRule
  | CallableRule
  | ValueRule
  | IncludeRule
  | ContentRule
  | UseRule
  | ForwardRule
  | ImportRule
  | CssImportRule
  | ExtendRule
  | AtRootRule
  | MediaRule
  | SupportsRule
  | AtRule;

export type LoadRule = UseRule | ForwardRule | ImportRule;

/** A deprecation that the parser met. It is reported each time that the file is evaluated. */
export interface ParseWarning {
  /** Null for a warning that is not about a deprecation. */
  readonly id: DeprecationId | null;
  readonly message: LazyMessage;
  readonly span: Span;
}

export interface Stylesheet {
  readonly file: SourceFile;
  readonly syntax: Syntax;
  readonly dialect: Dialect;
  readonly body: Block;
  /** Every rule that loads Sass, at any depth, in source order, so that a host can load them ahead. */
  readonly loads: readonly LoadRule[];
  /** Every `!global` assignment, at any depth: a module has those variables even if the assignment never runs. */
  readonly globalAssignments: readonly Assignment[];
  readonly warnings: readonly ParseWarning[];
  /** Whether a block declares a function or mixin, or `@import`s Sass. */
  readonly exposesBlocks: boolean;
  layout: Layout | null;
}
