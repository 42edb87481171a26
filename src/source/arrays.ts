/** The one empty array. Made this way, V8 gives it the same shape as arrays of objects. */
export const NONE: readonly never[] = [null as never].slice(1);

/**
 * An array without spare capacity. `push` reserves 16 more slots at a time, which in the many short arrays of a tree
 * is most of what the garbage collector has to copy.
 */
export function compact<T>(items: readonly T[]): T[] {
  return items.slice();
}

/** `items` and then `item`. A short array is copied, so that it has no spare capacity; a longer one grows in place. */
export function appended<T>(items: readonly T[], item: T): T[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0], item];
  if (items.length === 2) return [items[0], items[1], item];
  (items as T[]).push(item);
  return items as T[];
}
