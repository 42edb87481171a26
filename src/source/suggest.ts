/** The candidate that `name` is most likely a misspelling of, or null if none is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | null {
  const typed = name.toLowerCase();
  let closest: string | null = null;
  // One slip for every three characters; a name of one or two is near to too many others.
  let allowed = Math.min(Math.floor(typed.length / 3), 3);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - typed.length) > allowed) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance > allowed) continue;
    closest = candidate;
    allowed = distance - 1;
  }
  return closest;
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn `from` into `to`. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const replaced = previous[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row.push(Math.min(replaced, previous[j] + 1, row[j - 1] + 1, isSwap ? twoBack[j - 2] + 1 : Infinity));
    }
    twoBack = previous;
    previous = row;
  }
  return previous[to.length];
}
