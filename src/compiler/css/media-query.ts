export { mergeMediaQueries } from "./media-query-merge.ts";
export { parseMediaQueries } from "./media-query-parser.ts";

export interface MediaQuery {
  /** `not` or `only`, as written. */
  readonly modifier: string | null;
  /** Such as `screen`, as written. */
  readonly type: string | null;
  /** Each in parentheses. */
  readonly conditions: readonly string[];
  /** Whether the conditions are joined by `and` rather than `or`. */
  readonly isConjunction: boolean;
}

export function sameQuery(a: MediaQuery, b: MediaQuery): boolean {
  return (
    a.modifier === b.modifier &&
    a.type === b.type &&
    a.conditions.length === b.conditions.length &&
    a.conditions.every((condition, i) => condition === b.conditions[i])
  );
}

export function sameQueries(a: readonly MediaQuery[], b: readonly MediaQuery[]): boolean {
  return a === b || (a.length === b.length && a.every((query, i) => sameQuery(query, b[i])));
}

export function mediaQueryToCss(query: MediaQuery, compressed: boolean): string {
  const { modifier, type, conditions } = query;
  const operator = `${compressed ? "" : " "}${query.isConjunction ? "and" : "or"} `;
  const isNegation = conditions.length === 1 && conditions[0].startsWith("(not ");
  const condition = isNegation ? conditions[0].slice(1, -1) : conditions.join(operator);
  const subject = type === null || conditions.length === 0 ? (type ?? condition) : `${type} and ${condition}`;
  return modifier === null ? subject : `${modifier} ${subject}`;
}
