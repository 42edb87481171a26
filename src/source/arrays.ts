/**
 * As an array literal, for one that lives long. When V8 sees that the arrays of one literal do, it discards the
 * optimised code that makes them. These also have one shape, whatever they hold.
 */
export function arrayOf<T>(...items: T[]): T[] {
  return items;
}

/** The one empty array. */
export const NONE: readonly never[] = arrayOf();

/**
 * An array without spare capacity. `push` reserves 16 more slots at a time, which in the many short arrays of a tree
 * is most of what the garbage collector has to copy.
 */
export function compact<T>(items: readonly T[]): T[] {
  return items.slice();
}

/** `items` and then `item`. A short array is copied, so that it has no spare capacity; a longer one grows in place. */
export function appended<T>(items: readonly T[], item: T): T[] {
  if (items.length === 0) return arrayOf(item);
  if (items.length === 1) return arrayOf(items[0], item);
  if (items.length === 2) return arrayOf(items[0], items[1], item);
  (items as T[]).push(item);
  return items as T[];
}

/** How many items pass `test`, by binary search. Those that do must all come first. */
export function countLeading<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
