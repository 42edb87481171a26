import { SassError } from "../source/diagnostic.ts";
import type { DeprecationId } from "./deprecations.ts";
import { EXPANDED, valueFormat, type ValueFormat } from "./values/format.ts";

export const DIALECT_NAMES = ["sass1", "sass2", "legacy"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The generation of Sass that a file is written in: switches that the parser, evaluator and built-ins consult. */
export interface Dialect {
  readonly name: DialectName;
  /** How values become text, unless the compilation sets a precision of its own. */
  readonly format: ValueFormat;
  /** The deprecations that have run their course. Where nothing takes the old behaviour's place, it is an error. */
  readonly removed: ReadonlySet<DeprecationId>;
  /** The deprecations of what is ordinary code in this dialect, which are not reported. */
  readonly unreported: ReadonlySet<DeprecationId>;
  /** The global functions that are gone, so that a call to one is plain CSS. */
  readonly removedFunctions: ReadonlySet<string>;
  /** `color.alpha()` and `color.opacity()` are never CSS filters, and their global twins are deprecated twice over. */
  readonly alphaIsForColors: boolean;
  /** `meta.calc-name()`, `meta.module-variables()` and their kin give names with quotes. */
  readonly quotesNames: boolean;
  /** An error in a selector that a function is given points into that selector, rather than at the call. */
  readonly pointsIntoSelectors: boolean;
  /** Inside `:is()`, `:where()` and `:has()`, a target is extended to `:is(target, extender)`. */
  readonly foldsExtensions: boolean;
  /** Outside a calculation `/` makes a list, and never divides. */
  readonly slashSeparates: boolean;
  /** Arithmetic works on the red, green and blue of a color. */
  readonly hasColorArithmetic: boolean;
  /** A computed color has 8 bits to a channel. */
  readonly roundsColors: boolean;
  /** `@extend .a.b` extends the selectors that have both classes. */
  readonly extendsCompounds: boolean;
  /** `calc()` is an unquoted string, in which only interpolation is evaluated. */
  readonly calcIsText: boolean;
  /** An escape in an unquoted word, or in a string that is a whole declaration's value, prints as written. */
  readonly keepsEscapes: boolean;
  /** `1px == 1`. */
  readonly unitlessEqualsAnyUnit: boolean;
  /** A declaration that follows a nested rule joins those ahead of it. */
  readonly gathersDeclarations: boolean;
  /** The indented syntax reads `:name value` as a declaration. */
  readonly hasColonFirstProperties: boolean;
}

export const SASS1: Dialect = {
  name: "sass1",
  format: EXPANDED,
  removed: new Set(),
  unreported: new Set(["list-slash"]),
  removedFunctions: new Set(),
  alphaIsForColors: false,
  quotesNames: true,
  pointsIntoSelectors: false,
  foldsExtensions: false,
  slashSeparates: false,
  hasColorArithmetic: false,
  roundsColors: false,
  extendsCompounds: false,
  calcIsText: false,
  keepsEscapes: false,
  unitlessEqualsAnyUnit: false,
  gathersDeclarations: false,
  hasColonFirstProperties: false,
};

/** What Ruby Sass and LibSass took for ordinary code, and Sass 2 has dropped. */
const OLD_WAYS: readonly DeprecationId[] = [
  "abs-percent",
  "bogus-combinators",
  "call-string",
  "color-functions",
  "duplicate-var-flags",
  "elseif",
  "feature-exists",
  "function-name",
  "function-units",
  "misplaced-rest",
  "moz-document",
  "new-global",
  "strict-unary",
];

const SASS2: Dialect = {
  ...SASS1,
  name: "sass2",
  removed: new Set([...OLD_WAYS, "with-private"]),
  unreported: new Set(),
  removedFunctions: new Set(
    (
      "red green blue hue saturation lightness adjust-hue lighten darken saturate desaturate opacify fade-in " +
      "transparentize fade-out feature-exists"
    ).split(" "),
  ),
  alphaIsForColors: true,
  quotesNames: false,
  pointsIntoSelectors: true,
  foldsExtensions: true,
  slashSeparates: true,
};

const LEGACY: Dialect = {
  ...SASS1,
  name: "legacy",
  format: valueFormat(5, false),
  unreported: new Set([
    ...SASS1.unreported,
    ...OLD_WAYS,
    "adjacent-compounds",
    "color-opacity",
    "global-builtin",
    "if-function",
    "import",
    "slash-div",
  ]),
  hasColorArithmetic: true,
  roundsColors: true,
  extendsCompounds: true,
  calcIsText: true,
  keepsEscapes: true,
  unitlessEqualsAnyUnit: true,
  gathersDeclarations: true,
  hasColonFirstProperties: true,
};

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { sass1: SASS1, sass2: SASS2, legacy: LEGACY };

/** The hint for an error that the dialect `name` would not give, after any other `advice`. */
export function allowedIn(name: DialectName, advice: string | null = null): string {
  return `${advice === null ? "" : `${advice} `}The ${name} dialect allows this as it is.`;
}

/** `error` with `allowedIn(name)` added to its hint. */
export function namingDialect({ message, span, related, hint }: SassError, name: DialectName): SassError {
  return new SassError(message, span, { related, hint: allowedIn(name, hint) });
}

/** A deprecation's warning as the message and the hint of the error that it becomes. */
export function splitWarning(warning: string): [fault: string, advice?: string] {
  const end = warning.indexOf("\n");
  return end < 0 ? [warning] : [warning.slice(0, end), warning.slice(end + 1)];
}

/** The hint for an error that comes of taking `name()` for a Sass function, if Sass 2 has removed it. */
export function removedFunctionHint(name: string): string | null {
  return SASS2.removedFunctions.has(name) ? `Sass 2 has no ${name}() function. The sass1 dialect does.` : null;
}
