// How much a stylesheet may ask for, so that a runaway ends in an error rather than a hang or a crash.
import { SassError, ScriptError } from "./diagnostic.ts";
import type { Span } from "./file.ts";

/** Each limit's default, and what it means to be past it. */
const TABLE = {
  sourceSize: [30_000_000, "This file has too many characters"],
  statements: [1_000_000, "This file has too many statements"],
  nesting: [1000, "This is nested too deeply"],
  callDepth: [4000, "Calls are nested too deeply"],
  loopIterations: [2_000_000, "This loop has run too many times"],
  steps: [20_000_000, "The stylesheet has run too many calls and loop iterations in all"],
  stringLength: [10_000_000, "This makes a string with too many characters"],
  collectionSize: [1_000_000, "This makes a list or map with too many items"],
  selectorLength: [1_000_000, "This makes a selector with too many characters"],
  extendedSelectors: [1_000_000, "Extending has made too many selectors"],
  outputNodes: [1_000_000, "The CSS has too many selectors, declarations and at-rules"],
  outputSize: [100_000_000, "The CSS has too many characters"],
} as const;

export type LimitName = keyof typeof TABLE;
export type Limits = Readonly<Record<LimitName, number>>;

export const LIMIT_NAMES = Object.keys(TABLE) as readonly LimitName[];
export const DEFAULT_LIMITS = Object.fromEntries(LIMIT_NAMES.map((name) => [name, TABLE[name][0]])) as Limits;

/** No other reading of the text would fare better, so a parser does not try one. */
export class LimitError extends SassError {}

/** The error for going past the limit `name`, which stands at `limit`. Without a span, its catcher adds the place. */
export function pastLimit(name: LimitName, limit: number, span?: Span): LimitError | ScriptError {
  const message = `${TABLE[name][1]}: the ${name} limit is ${String(limit).replace(/\B(?=(\d{3})+$)/g, ",")}.`;
  const hint = `If that is intended, raise it with the option limits.${name} or the flag --limit ${name}=N.`;
  return span === undefined ? new ScriptError(message, { hint }) : new LimitError(message, span, { hint });
}

export function expectWithin(limits: Limits, name: LimitName, amount: number, span?: Span): void {
  if (amount > limits[name]) throw pastLimit(name, limits[name], span);
}
