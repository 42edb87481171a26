// The compiler's syntax tree: plain data that keeps only meaning. Every node is also its own span.
// Names of variables, functions, mixins and parameters have no `$`, and `_` is already spelt `-`.
// The few fields that are not `readonly` are where the evaluator keeps what it has worked out about a node.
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
export interface Interpolation extends Span {
  readonly kind: Kind.String;
  /** The whole text when there is no expression in it. */
  readonly plain: string | null;
  /** Empty if the text is plain. No two strings are adjacent, and none is empty. */
  readonly parts: readonly (string | Expression)[];
  readonly quoted: boolean;
}

/** A value that is written out: a number, color, boolean, null or string, or a list or map of such. */
export interface Literal extends Span {
  readonly kind: Kind.Literal;
  readonly value: Value;
}

export interface Variable extends Span {
  readonly kind: Kind.Variable;
  readonly name: string;
  readonly namespace: string | null;
  /** Its slot, or else the complement of the number of slots that have been searched for one. */
  slot: number;
  /** The global variable of that name, for as long as `token` is the environment's. */
  cell: Cell | null;
  token: object | null;
}

export interface ListExpression extends Span {
  readonly kind: Kind.List;
  readonly items: readonly Expression[];
  readonly separator: Separator;
  readonly bracketed: boolean;
}

export interface MapExpression extends Span {
  readonly kind: Kind.Map;
  /** Empty if there is a template. */
  readonly keys: readonly Expression[];
  readonly values: readonly Expression[];
  /** A map with the same keys, if they are distinct literals. */
  readonly template: MapValue | null;
}

export interface Parenthesized extends Span {
  readonly kind: Kind.Parenthesized;
  readonly inner: Expression;
}

export const enum UnaryOperator {
  Plus,
  Minus,
  Slash,
  Not,
}

export interface Unary extends Span {
  readonly kind: Kind.Unary;
  readonly operator: UnaryOperator;
  readonly operand: Expression;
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

export interface Binary extends Span {
  readonly kind: Kind.Binary;
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
  /**
   * A division that may print as `a/b`: it stands outside parentheses and other arithmetic, and each operand is a
   * number literal, a `Call` or another such division. The evaluator decides whether a `Call` is a calculation.
   */
  readonly keepsSlash: boolean;
}

export interface NamedArgument {
  readonly name: string;
  readonly value: Expression;
}

export interface Arguments {
  readonly positional: readonly Expression[];
  readonly named: readonly NamedArgument[];
  readonly rest: Expression | null;
  readonly keywordRest: Expression | null;
}

/** A call to a Sass function, a calculation or a CSS function: which one is known only when it runs. */
export interface Call extends Span {
  readonly kind: Kind.Call;
  readonly name: string;
  /** The name with its underscores, as a CSS function prints it. */
  readonly writtenName: string;
  readonly namespace: string | null;
  readonly arguments: Arguments;
  /** Holds for as long as `token` is the environment's. */
  link: FunctionLink | null;
  token: object | null;
}

/** A CSS function whose name has interpolation. */
export interface InterpolatedCall extends Span {
  readonly kind: Kind.InterpolatedCall;
  readonly name: Interpolation;
  readonly arguments: Arguments;
}

/** `if($condition, $if-true, $if-false)`. */
export interface LegacyIf extends Span {
  readonly kind: Kind.LegacyIf;
  readonly arguments: Arguments;
}

export type IfCondition =
  | { readonly type: "sass"; readonly expression: Expression }
  /** A CSS test such as `media(print)`, or a run of tests joined by `var()` or interpolation, kept as text. */
  | { readonly type: "css"; readonly text: Interpolation }
  | { readonly type: "not" | "parentheses"; readonly operand: IfCondition }
  | { readonly type: "and" | "or"; readonly operands: readonly IfCondition[] };

/** CSS's `if(condition: value; else: value)`. A null condition is `else`. */
export interface IfExpression extends Span {
  readonly kind: Kind.If;
  readonly branches: readonly { readonly condition: IfCondition | null; readonly value: Expression }[];
}

export interface ParentSelector extends Span {
  readonly kind: Kind.ParentSelector;
}

/** The condition inside `@import "a" supports(...)`. */
export interface SupportsExpression extends Span {
  readonly kind: Kind.SupportsExpression;
  readonly condition: SupportsCondition;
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

export interface Parameter extends Span {
  readonly name: string;
  readonly defaultValue: Expression | null;
}

export interface Parameters extends Span {
  readonly list: readonly Parameter[];
  readonly rest: string | null;
}

export type Block = readonly Statement[];

/** Also a block of `@keyframes`: its selector is text until it is evaluated. */
export interface StyleRule extends Span {
  readonly kind: Kind.StyleRule;
  readonly selector: Interpolation;
  readonly body: Block;
  /** The selector, if it is the same each time. */
  parsed: SelectorList | null;
}

export interface Declaration extends Span {
  readonly kind: Kind.Declaration;
  readonly name: string | Interpolation;
  readonly value: Expression | null;
  /** Nested properties. */
  readonly body: Block | null;
  /** The value is an unquoted string of raw text, leading space included: a custom property, or a CSS `result`. */
  readonly isRaw: boolean;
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

export interface Assignment extends Span {
  readonly kind: Kind.Assignment;
  readonly name: string;
  readonly namespace: string | null;
  readonly value: Expression;
  readonly isDefault: boolean;
  readonly isGlobal: boolean;
  readonly place: Place;
  /** -1 until it has assigned a local variable. */
  slot: number;
}

/** A loud comment, delimiters included. Silent ones are not kept. */
export interface Comment extends Span {
  readonly kind: Kind.Comment;
  readonly text: Interpolation;
}

export interface IfRule extends Span {
  readonly kind: Kind.IfRule;
  readonly clauses: readonly { readonly condition: Expression; readonly body: Block }[];
  readonly otherwise: Block | null;
}

export interface EachRule extends Span {
  readonly kind: Kind.EachRule;
  readonly variables: readonly string[];
  readonly list: Expression;
  readonly body: Block;
}

export interface ForRule extends Span {
  readonly kind: Kind.ForRule;
  readonly variable: string;
  readonly from: Expression;
  readonly to: Expression;
  readonly inclusive: boolean;
  readonly body: Block;
}

export interface WhileRule extends Span {
  readonly kind: Kind.WhileRule;
  readonly condition: Expression;
  readonly body: Block;
}

export interface CallableRule extends Span {
  readonly kind: Kind.FunctionRule | Kind.MixinRule;
  readonly name: string;
  readonly parameters: Parameters;
  readonly body: Block;
  /** Whether a `@content` stands anywhere in the body. */
  readonly hasContent: boolean;
  routine: Routine | null;
}

export interface ValueRule extends Span {
  readonly kind: Kind.ReturnRule | Kind.DebugRule | Kind.WarnRule | Kind.ErrorRule;
  readonly value: Expression;
}

export interface ContentBlock extends Span {
  readonly parameters: Parameters;
  readonly body: Block;
}

/** Its span ends with the arguments, ahead of any content block. */
export interface IncludeRule extends Span {
  readonly kind: Kind.IncludeRule;
  readonly name: string;
  readonly namespace: string | null;
  readonly arguments: Arguments;
  readonly content: ContentBlock | null;
  /** Holds for as long as `token` is the environment's. */
  link: MixinLink | null;
  token: object | null;
}

export interface ContentRule extends Span {
  readonly kind: Kind.ContentRule;
  readonly arguments: Arguments;
}

export interface ConfiguredVariable extends Span {
  readonly name: string;
  readonly value: Expression;
  readonly isDefault: boolean;
}

export interface UseRule extends Span {
  readonly kind: Kind.UseRule;
  readonly url: string;
  /** Null for `as *`, and `OWN_NAMESPACES` for a pattern without `as`. */
  readonly namespace: string | null;
  readonly configuration: readonly ConfiguredVariable[];
}

/** The names after `show` or `hide`. */
export interface MemberFilter {
  readonly shows: boolean;
  readonly variables: ReadonlySet<string>;
  readonly callables: ReadonlySet<string>;
}

export interface ForwardRule extends Span {
  readonly kind: Kind.ForwardRule;
  readonly url: string;
  /** Empty when there is no `as`. */
  readonly prefix: string;
  readonly filter: MemberFilter | null;
  readonly configuration: readonly ConfiguredVariable[];
}

/** One Sass argument of an `@import`; a rule with several gives a statement for each. Its span is the URL's. */
export interface ImportRule extends Span {
  readonly kind: Kind.ImportRule;
  readonly url: string;
}

/** One argument of an `@import` that stays in the CSS. `url` includes its quotes or `url()`. */
export interface CssImportRule extends Span {
  readonly kind: Kind.CssImportRule;
  readonly url: Interpolation;
  readonly modifiers: Interpolation | null;
}

export interface ExtendRule extends Span {
  readonly kind: Kind.ExtendRule;
  readonly selector: Interpolation;
  readonly isOptional: boolean;
}

export interface AtRootRule extends Span {
  readonly kind: Kind.AtRootRule;
  readonly query: Interpolation | null;
  readonly body: Block;
}

export interface MediaRule extends Span {
  readonly kind: Kind.MediaRule;
  readonly query: Interpolation;
  readonly body: Block;
}

export interface SupportsRule extends Span {
  readonly kind: Kind.SupportsRule;
  readonly condition: SupportsCondition;
  readonly body: Block;
}

/** Any at-rule that Sass passes through, `@keyframes` and CSS's `@function --name` among them. */
export interface AtRule extends Span {
  readonly kind: Kind.AtRule;
  readonly name: Interpolation;
  readonly value: Interpolation | null;
  readonly body: Block | null;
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
