// A value while it is being substituted: text, with what is known about how a browser will treat it.

/** Why a call has to stay. Thrown, since it ends the work on a whole declaration. */
export class Obstacle extends Error {}

/** Null is the invalid value, which spreads to any value that holds it. */
export type Value = Tokens | null;

export interface Tokens {
  readonly text: string;
  /** Whether it has a `var()` or the like, so that a browser checks it only once that is substituted. */
  readonly isDeferred: boolean;
  /** Whether it may turn out invalid in the browser. */
  readonly mayFail: boolean;
  /** Whether it has a `calc()` that the function would have reduced to a number, which no property clamps or rounds. */
  readonly isUnreduced: boolean;
  /** Set if it is one `var()` and nothing else. */
  readonly reference: { readonly name: string; readonly fallback: Value } | null;
}

const MAX_LENGTH = 65_536;

/** The ends of two tokens that would be read as one if they touched. */
const FUSES = /^(?:[\w\u0080-\uffff#@-][\w\u0080-\uffff\\(-]|\d[%.]|[.+-][\d.]|\/\*)$/;

export function literal(text: string): Tokens {
  return { text, isDeferred: false, mayFail: false, isUnreduced: false, reference: null };
}

/** A `var()` that is left for the browser. */
export function reference(name: string, fallback: Value): Tokens {
  return {
    text: fallback === null ? `var(${name})` : `var(${name}, ${fallback.text})`,
    isDeferred: true,
    mayFail: fallback?.mayFail ?? true,
    isUnreduced: fallback?.isUnreduced ?? false,
    reference: { name, fallback },
  };
}

export function concatenate(values: readonly Value[]): Value {
  if (values.length === 1) return values[0];
  let text = "";
  let last = "";
  let isDeferred = false;
  let mayFail = false;
  let isUnreduced = false;
  for (const value of values) {
    if (value === null) return null;
    // Substitution keeps tokens apart: `var(--n)px` is not a length.
    text += FUSES.test(last + value.text.charAt(0)) ? `/**/${value.text}` : value.text;
    last = value.text.at(-1) ?? last;
    isDeferred ||= value.isDeferred;
    mayFail ||= value.mayFail;
    isUnreduced ||= value.isUnreduced;
    if (text.length > MAX_LENGTH) throw new Obstacle(`its value grows beyond ${MAX_LENGTH} characters`);
  }
  return { text, isDeferred, mayFail, isUnreduced, reference: null };
}

/** `value`, or where that is invalid, what `fallback` gives. */
export function orElse(value: Value, fallback: () => Value): Value {
  if (value === null) return fallback();
  if (!value.mayFail) return value;
  if (value.reference !== null) return reference(value.reference.name, orElse(value.reference.fallback, fallback));
  if (fallback() === null) return value;
  throw new Obstacle(`a default would replace ${value.text} if that were invalid, which only a lone var() can say`);
}

export function isCssWideKeyword(text: string): boolean {
  return /^(?:initial|inherit|unset|revert(?:-layer|-rule)?)$/i.test(text.trim());
}
