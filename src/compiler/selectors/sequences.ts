import type { Budget } from "../budget.ts";

/** Every way to take one option from each choice, in order. The first choice varies fastest. */
export function combinations<T>(choices: readonly (readonly T[])[], budget: Budget): T[][] {
  const count = choices.reduce((product, options) => product * options.length, 1);
  budget.addSelectors(count, choices.length);
  const result: T[][] = [];
  for (let number = 0; number < count; number++) {
    const picks: T[] = [];
    let rest = number;
    for (const options of choices) {
      picks.push(options[rest % options.length]);
      rest = Math.floor(rest / options.length);
    }
    result.push(picks);
  }
  return result;
}

/** The longest run of pairs, in the order of both lists, that `merge` accepts. Later pairs win a tie. */
export function commonSubsequence<T>(rows: readonly T[], columns: readonly T[], merge: (a: T, b: T) => T | null): T[] {
  // For each prefix of `columns`, the answer for it and the rows seen so far.
  let best: T[][] = Array.from({ length: columns.length + 1 }, () => []);
  for (const row of rows) {
    const next: T[][] = [[]];
    for (let j = 0; j < columns.length; j++) {
      const merged = merge(row, columns[j]);
      if (merged !== null) next.push([...best[j], merged]);
      else next.push(next[j].length > best[j + 1].length ? next[j] : best[j + 1]);
    }
    best = next;
  }
  return best[columns.length];
}
