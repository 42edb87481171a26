import type { MediaQuery } from "./media-query.ts";

const enum Failure {
  /** No device matches both queries. */
  Disjoint,
  /** Some may, but no single query describes them. */
  Inexpressible,
}

/** The queries that match where both lists do: none if nothing can, and null if CSS cannot say it in one rule. */
export function mergeMediaQueries(outer: readonly MediaQuery[], inner: readonly MediaQuery[]): MediaQuery[] | null {
  const merged: MediaQuery[] = [];
  for (const a of outer) {
    for (const b of inner) {
      const both = intersect(a, b);
      if (both === Failure.Inexpressible) return null;
      if (both !== Failure.Disjoint) merged.push(both);
    }
  }
  return merged;
}

function intersect(a: MediaQuery, b: MediaQuery): MediaQuery | Failure {
  if (!a.isConjunction || !b.isConjunction) return Failure.Inexpressible;
  if (isNegated(a)) return isNegated(b) ? intersectNegated(a, b) : exclude(b, a);
  return isNegated(b) ? exclude(a, b) : intersectPlain(a, b);
}

function intersectPlain(a: MediaQuery, b: MediaQuery): MediaQuery | Failure {
  const conditions = a.conditions.concat(b.conditions);
  if (coversAllTypes(a)) {
    // `all` is only spelt out if both queries spell it out.
    const type = a.type === null && coversAllTypes(b) ? null : b.type;
    return query(spelling(a.modifier, b.modifier), spelling(a.type, type), conditions);
  }
  if (coversAllTypes(b)) return query(a.modifier, a.type, conditions);
  return haveSameType(a, b) ? query(a.modifier ?? b.modifier, a.type, conditions) : Failure.Disjoint;
}

/** What matches `plain` and also the `not` query `negated`. */
function exclude(plain: MediaQuery, negated: MediaQuery): MediaQuery | Failure {
  if (haveSameType(plain, negated)) return hasConditionsOf(plain, negated) ? Failure.Disjoint : Failure.Inexpressible;
  return coversAllTypes(plain) || coversAllTypes(negated) ? Failure.Inexpressible : plain;
}

function intersectNegated(a: MediaQuery, b: MediaQuery): MediaQuery | Failure {
  const [longer, shorter] = a.conditions.length > b.conditions.length ? [a, b] : [b, a];
  if (!haveSameType(a, b) || !hasConditionsOf(longer, shorter)) return Failure.Inexpressible;
  return query(a.modifier, a.type, longer.conditions);
}

function query(modifier: string | null, type: string | null, conditions: readonly string[]): MediaQuery {
  return { modifier, type, conditions, isConjunction: true };
}

/** `word`, as the outer query spells it if it has that word too. */
function spelling(outer: string | null, word: string | null): string | null {
  return outer?.toLowerCase() === word?.toLowerCase() ? outer : word;
}

function isNegated({ modifier }: MediaQuery): boolean {
  return modifier?.toLowerCase() === "not";
}

function coversAllTypes({ type }: MediaQuery): boolean {
  return type === null || type.toLowerCase() === "all";
}

function haveSameType(a: MediaQuery, b: MediaQuery): boolean {
  return a.type?.toLowerCase() === b.type?.toLowerCase();
}

function hasConditionsOf(a: MediaQuery, b: MediaQuery): boolean {
  return b.conditions.every((condition) => a.conditions.includes(condition));
}
