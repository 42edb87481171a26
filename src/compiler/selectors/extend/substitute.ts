import { SassError } from "../../../source/diagnostic.ts";
import type { Span } from "../../../source/file.ts";
import { type MediaQuery, sameQueries } from "../../css/media-query.ts";
import type { ComplexSelector, SimpleSelector } from "../selector.ts";

export type Media = readonly MediaQuery[] | null;

/** The `@extend` rule that a substitute comes from. */
export interface Origin {
  readonly span: Span;
  readonly media: Media;
  readonly isOptional: boolean;
  /** The rest of a compound target, which must stand beside the target and is replaced along with it. */
  readonly companions: readonly SimpleSelector[];
  /** Whether its dialect `foldsExtensions`. */
  readonly folds: boolean;
}

/** A selector that may stand where a target does. */
export interface Substitute {
  readonly selector: ComplexSelector;
  /** The target's key. */
  readonly target: string;
  /** Null for one that a `sass:selector` function made. */
  readonly origin: Origin | null;
}

/** The substitutes for one target by `keyOf`, in the order that they came. */
export type Substitutes = Map<string, Substitute>;

/** Substitutes by their target's key. */
export type SubstituteTable = Map<string, Substitutes>;

export function substitutesFor(table: SubstituteTable, target: string): Substitutes {
  let substitutes = table.get(target);
  if (substitutes === undefined) table.set(target, (substitutes = new Map()));
  return substitutes;
}

export function keyOf({ selector, origin }: Substitute): string {
  if (origin === null || origin.companions.length === 0) return selector.key;
  return `${origin.companions.map(({ key }) => key).join("")}{${selector.key}`;
}

export function holdsAll(simples: readonly SimpleSelector[], wanted: readonly SimpleSelector[]): boolean {
  return wanted.every(({ key }) => simples.some((simple) => simple.key === key));
}

/** Adds `substitute`, or merges it with an equal one. Returns whether it is new. */
export function addSubstitute(substitutes: Substitutes, substitute: Substitute): boolean {
  const key = keyOf(substitute);
  const existing = substitutes.get(key);
  substitutes.set(key, existing === undefined ? substitute : merge(existing, substitute));
  return existing === undefined;
}

function merge(earlier: Substitute, later: Substitute): Substitute {
  const first = earlier.origin;
  const second = later.origin;
  if (second === null || (second.isOptional && second.media === null)) return earlier;
  if (first === null || (first.isOptional && first.media === null)) return later;
  if (first.media !== null && second.media !== null && !sameQueries(first.media, second.media)) {
    throw new SassError(
      `"${later.selector.key}" extends "${later.target}" under two different media queries.`,
      second.span,
      {
        related: [{ span: first.span, label: "the other @extend" }],
      },
    );
  }
  const origin = { ...first, media: first.media ?? second.media, isOptional: true };
  return { selector: earlier.selector, target: earlier.target, origin };
}

/** An `@extend` inside `@media` can only reach rules under the same queries. */
export function checkMedia({ origin, target }: Substitute, ruleMedia: Media): void {
  if (origin === null || origin.media === null) return;
  if (ruleMedia !== null && sameQueries(origin.media, ruleMedia)) return;
  throw new SassError(`This @extend is inside @media, but "${target}" is also used outside that query.`, origin.span, {
    hint: "Share the declarations through a mixin instead.",
  });
}
