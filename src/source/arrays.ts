/**
 * An array without spare capacity. `push` reserves 16 more slots at a time, which in the many short arrays of a tree
 * is most of what the garbage collector has to copy.
 */
export function compact<T>(items: readonly T[]): T[] {
  return items.slice();
}
