import { arrayOf, NONE } from "../../source/arrays.ts";

/**
 * The items so far of every list that is being read, innermost last. An array of its own for each would reserve 16
 * more slots at its first `push`, which in the many short lists of a tree is more than they hold.
 */
export class Stack<Item> {
  readonly items = arrayOf<Item>();
  size = 0;

  push(item: Item): void {
    this.items[this.size++] = item;
  }

  /** Removes the items from `base` on. */
  take(base: number): readonly Item[] {
    const { items, size } = this;
    this.size = base;
    return size === base ? NONE : size === base + 1 ? arrayOf(items[base]) : items.slice(base, size);
  }
}
