/** About what a thread spends on starting, and on running cold code, before it is of any use. */
const THREAD_START_MS = 200;
/** A first entry that takes this long says enough about the others. */
const LONG_ENTRY_MS = 1000;
/** Each thread has its own copy of every library, so more cost memory and gain little. */
const MOST_THREADS = 8;

/** Times the entries of a round, to tell when worker threads would repay their start. */
export class Pace {
  private count = 0;
  private total = 0;
  private longest = 0;

  add(milliseconds: number): void {
    this.count++;
    this.total += milliseconds;
    this.longest = Math.max(this.longest, milliseconds);
  }

  /** How many workers the `remaining` entries deserve. `jobs` is the most threads to use, or null to go by the cores. */
  workersFor(remaining: number, jobs: number | null): number {
    const { count, total, longest } = this;
    // The longest entry is the one that loaded the libraries, as each thread would have to.
    const typical = count > 1 ? (total - longest) / (count - 1) : longest > LONG_ENTRY_MS ? longest / 2 : 0;
    const shares = Math.min(remaining, Math.floor((typical * remaining) / (THREAD_START_MS + longest - typical)));
    if (shares < 2) return 0;
    const threads = jobs ?? Math.min(process.getBuiltinModule("node:os").availableParallelism(), MOST_THREADS);
    return Math.min(shares, threads) - 1;
  }
}
