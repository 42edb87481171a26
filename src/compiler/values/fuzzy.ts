// Sass treats two numbers as equal when they round to the same multiple of 1e-11.
const EPSILON = 1e-11;
const INVERSE_EPSILON = 1e11;

/** Rounds halves away from zero, and never gives -0. */
export function roundHalfAway(n: number): number {
  return n > 0 ? Math.round(n) : 0 - Math.round(-n);
}

export function fuzzyEquals(a: number, b: number): boolean {
  if (a === b) return true;
  const difference = a - b;
  return (
    difference <= EPSILON &&
    difference >= -EPSILON &&
    roundHalfAway(a * INVERSE_EPSILON) === roundHalfAway(b * INVERSE_EPSILON)
  );
}

export function fuzzyLess(a: number, b: number): boolean {
  return a < b && !fuzzyEquals(a, b);
}

export function fuzzyLessOrEqual(a: number, b: number): boolean {
  return a < b || fuzzyEquals(a, b);
}

/** `n` if it lies between the bounds, the bound that it equals if it is just outside, and otherwise null. */
export function fuzzyInRange(n: number, min: number, max: number): number | null {
  if (fuzzyEquals(n, min)) return min;
  if (fuzzyEquals(n, max)) return max;
  return n > min && n < max ? n : null;
}

/** The integer that `n` equals, if there is one. It is never -0. */
export function fuzzyAsInt(n: number): number | null {
  if ((n | 0) === n) return n | 0;
  if (!Number.isFinite(n)) return null;
  const nearest = roundHalfAway(n);
  return fuzzyEquals(n, nearest) ? nearest : null;
}

export function fuzzyIsInt(n: number): boolean {
  return fuzzyAsInt(n) !== null;
}

/** Like `roundHalfAway`, but whatever equals a half counts as one. */
export function fuzzyRound(n: number): number {
  const floor = Math.floor(n);
  const staysDown = n > 0 ? fuzzyLess(n - floor, 0.5) : fuzzyLessOrEqual(n - floor, 0.5);
  return floor + (staysDown ? 0 : 1);
}
