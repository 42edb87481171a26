import { countLeading } from "../../source/arrays.ts";
import { type Body, isStatement, type Item, type Run, runsOf } from "./body.ts";
import type { Dependencies } from "./dependencies.ts";
import { compareRanks, type Rank, type SortOrder } from "./sort-order.ts";
import { hasBreak, withBlankLines } from "./whitespace.ts";

/** Sorts a block's statements, and gives their ranks. Without `dependencies`, the order alone decides. */
export function sortBody(body: Body, order: SortOrder, dependencies: (() => Dependencies) | null): (Rank | null)[] {
  const ranks: (Rank | null)[] = [];
  for (const { node } of body.items) if (isStatement(node)) ranks.push(order.rankOf(node));
  if (ranks.every((rank, i) => i === 0 || compareRanks(ranks[i - 1], rank) <= 0)) return ranks;

  const runs = runsOf(body.items);
  const wanted = runs.map((_, i) => i).sort((a, b) => compareRanks(ranks[a], ranks[b]));
  const earlier = dependencies?.().among(runs.map((run) => run.items.map((item) => item.node)));
  const indices = earlier === undefined ? wanted : nearestAllowed(wanted, earlier);
  const sorted = indices.map((i) => runs[i]);
  const isRanked = new Set(runs.filter((_, i) => ranks[i] !== null));
  handOverSpaces(
    [...isRanked],
    sorted.filter((run) => isRanked.has(run)),
  );
  const items = sorted.flatMap((run) => run.items);
  body.items = items.concat(body.items.slice(items.length));
  return indices.map((i) => ranks[i]);
}

/**
 * Takes, again and again, the first of `wanted` that has no `earlier` one left to wait for. Given its own result, this
 * makes the same choices, so a second run changes nothing.
 */
function nearestAllowed(wanted: readonly number[], earlier: readonly (readonly number[])[]): number[] {
  const places: number[] = [];
  wanted.forEach((index, place) => (places[index] = place));
  const waits = earlier.map((others) => others.length);
  const later = earlier.map((): number[] => []);
  earlier.forEach((others, index) => others.forEach((other) => later[other].push(index)));

  // The places in `wanted` of those that wait for nothing, with the next to take last.
  const ready = wanted.flatMap((index, place) => (waits[index] === 0 ? place : [])).reverse();
  const result: number[] = [];
  for (let place = ready.pop(); place !== undefined; place = ready.pop()) {
    result.push(wanted[place]);
    for (const index of later[wanted[place]]) if (--waits[index] === 0) insertDescending(ready, places[index]);
  }
  return result;
}

function insertDescending(numbers: number[], number: number): void {
  const place = countLeading(numbers, (other) => other > number);
  numbers.splice(place, 0, number);
}

/** On a shared line the spaces stay where they were. A run on a line of its own takes its indentation along. */
function handOverSpaces(from: readonly Run[], to: readonly Run[]): void {
  const spaces = from.map((run) => run.items[0].before);
  to.forEach(({ items: [first], statement }, i) => {
    const keepsLine = hasBreak(first.before) && (hasBreak(spaces[i]) || first.node !== statement);
    if (!keepsLine) first.before = spaces[i];
  });
}

/** Leaves one blank line between groups and none inside them. What follows a nested rule keeps its distance. */
export function partGroups({ items }: Body, ranks: readonly (Rank | null)[]): void {
  let count = 0;
  // The statement, or the first of the comments above it.
  let first: Item | null = null;
  for (const item of items) {
    const endsRun = isStatement(item.node);
    if (endsRun || count === 0 || hasBreak(item.before)) first ??= item;
    if (!endsRun || first === null) continue;
    const rank = ranks[count];
    const previous = count === 0 ? rank : ranks[count - 1];
    if (rank !== null && previous !== null)
      first.before = withBlankLines(first.before, Number(rank.group !== previous.group));
    first = null;
    count++;
  }
}
